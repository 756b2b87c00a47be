NAME model
OBJSENSE
    MAX
ROWS
 N  profit
 L  link
 G  band
COLUMNS
    y         profit    3
    MARKER    'MARKER'  'INTORG'
    open      profit    -2             link      -2
    MARKER    'MARKER'  'INTEND'
    x         profit    -1             link      1
    x         band      1
    z         band      1
RHS
    RHS       profit    -1.5           band      -1
RANGES
    RANGE     band      4
BOUNDS
 FR BOUND     y
 LO BOUND     x         -1
 UP BOUND     x         2
 UP BOUND     z         4
ENDATA
