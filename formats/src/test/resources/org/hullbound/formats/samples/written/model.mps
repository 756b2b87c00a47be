NAME model
OBJSENSE
    MAX
ROWS
 N  obj
 L  link
 G  band_lower
 L  band_upper
COLUMNS
    y         obj       3
    MARKER    'MARKER'  'INTORG'
    open      obj       -2
    open      link      -2
    MARKER    'MARKER'  'INTEND'
    x         obj       -1
    x         link      1
    x         band_lower  1
    x         band_upper  1
    z         band_lower  1
    z         band_upper  1
RHS
    RHS       obj       -1.5
    RHS       band_lower  -1
    RHS       band_upper  3
BOUNDS
 FR BOUND     y
 UP BOUND     open      1
 LO BOUND     x         -1
 UP BOUND     x         2
 UP BOUND     z         4
ENDATA
