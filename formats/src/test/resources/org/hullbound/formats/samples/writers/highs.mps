NAME        
OBJSENSE
  MAX
ROWS
 N  Obj     
 L  r0      
COLUMNS
    c0        Obj       1
    c0        r0        1
    c1        Obj       1
    c1        r0        1
    c2        r0        1
    c3        r0        1
    c4        r0        1
    c5        r0        1
    MARK0000  'MARKER'                 'INTORG'
    c6        r0        1
    c7        r0        1
    c8        r0        1
    c9        r0        1
    c10       r0        1
    c11       r0        1
    MARK0001  'MARKER'                 'INTEND'
    c12       r0        1
    c13       Obj       0
    c14       Obj       0
    c15       Obj       0
    c16       Obj       0
RHS
    RHS_V     Obj       -7
    RHS_V     r0        50
RANGES
    RANGE     r0        55
BOUNDS
 MI BOUND     c0      
 UP BOUND     c0        3
 MI BOUND     c1      
 UP BOUND     c1        -2
 LO BOUND     c2        2
 UP BOUND     c3        3
 FR BOUND     c4      
 FX BOUND     c5        4
 UI BOUND     c6        10
 MI BOUND     c7      
 UI BOUND     c7        5
 LI BOUND     c8        0
 FR BOUND     c9      
 BV BOUND     c10     
 LI BOUND     c11       0
 UP BOUND     c12       5
 LO BOUND     c13       1
 UP BOUND     c13       4
 UI BOUND     c14       7
 BV BOUND     c15     
ENDATA
