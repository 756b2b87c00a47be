*SENSE:Maximize
NAME          plant
ROWS
 N  OBJ
 L  cap_1
 G  _C1
COLUMNS
    2nd       cap_1      1.000000000000e+00
    MARK      'MARKER'                 'INTORG'
    bin       cap_1      1.000000000000e+00
    MARK      'MARKER'                 'INTEND'
    MARK      'MARKER'                 'INTORG'
    end       cap_1      1.000000000000e+00
    MARK      'MARKER'                 'INTEND'
    fr        cap_1      1.000000000000e+00
    fr        _C1       -1.000000000000e+00
    fx        cap_1      1.000000000000e+00
    MARK      'MARKER'                 'INTORG'
    gen       cap_1      1.000000000000e+00
    MARK      'MARKER'                 'INTEND'
    MARK      'MARKER'                 'INTORG'
    ifree     cap_1      1.000000000000e+00
    MARK      'MARKER'                 'INTEND'
    MARK      'MARKER'                 'INTORG'
    ineg      cap_1      1.000000000000e+00
    MARK      'MARKER'                 'INTEND'
    MARK      'MARKER'                 'INTORG'
    iopen     cap_1      1.000000000000e+00
    MARK      'MARKER'                 'INTEND'
    lo        cap_1      1.000000000000e+00
    neg       cap_1      1.000000000000e+00
    neg       _C1        1.000000000000e+00
    neg       OBJ        1.000000000000e+00
    negneg    cap_1      1.000000000000e+00
    negneg    OBJ        1.000000000000e+00
    MARK      'MARKER'                 'INTORG'
    MARK      'MARKER'                 'INTEND'
    MARK      'MARKER'                 'INTORG'
    MARK      'MARKER'                 'INTEND'
    unit_a    cap_1      1.000000000000e+00
    x_1,a_b_  cap_1      1.000000000000e+00
    z         cap_1      1.000000000000e+00
RHS
    RHS       cap_1      5.000000000000e+01
    RHS       _C1       -9.000000000000e+00
BOUNDS
 UP BND       2nd        1.000000000000e+00
 BV BND       bin     
 LO BND       end        0.000000000000e+00
 FR BND       fr      
 FX BND       fx         4.000000000000e+00
 UP BND       gen        1.000000000000e+01
 FR BND       ifree   
 MI BND       ineg    
 UP BND       ineg       5.000000000000e+00
 LO BND       iopen      0.000000000000e+00
 LO BND       lo         2.000000000000e+00
 MI BND       neg     
 UP BND       neg        3.000000000000e+00
 MI BND       negneg  
 UP BND       negneg    -2.000000000000e+00
 BV BND       ubin    
 UP BND       uint       7.000000000000e+00
 UP BND       unit_a     5.000000000000e+00
 LO BND       unused     1.000000000000e+00
 UP BND       unused     4.000000000000e+00
 LO BND       x_1,a_b_  -3.000000000000e+00
 UP BND       x_1,a_b_  -1.000000000000e+00
 UP BND       z          3.000000000000e+00
ENDATA
