* SCIP STATISTICS
*   Problem name     : plant
*   Variables        : 19 (2 binary, 6 integer, 0 implicit integer, 11 continuous)
*   Constraints      : 1
NAME          plant
OBJSENSE
  MAX
ROWS
 N  Obj 
 L  cap 
COLUMNS
    INTSTART  'MARKER'                            'INTORG'                           
    gen       cap                              1  Obj                              0 
    ineg      Obj                              0  cap                              1 
    iopen     cap                              1  Obj                              0 
    ifree     cap                              1  Obj                              0 
    bin       Obj                              0  cap                              1 
    end       Obj                              0  cap                              1 
    uint      Obj                              0 
    ubin      Obj                              0 
    INTEND    'MARKER'                            'INTEND'                           
    neg       cap                              1  Obj                              1 
    negneg    cap                              1  Obj                              1 
    lo        Obj                              0  cap                              1 
    z         Obj                              0  cap                              1 
    fr        cap                              1  Obj                              0 
    fx        cap                              1  Obj                              0 
    unit-a    Obj                              0  cap                              1 
    x[1,ab]   Obj                              0  cap                              1 
    2nd       cap                              1  Obj                              0 
    unused    Obj                              0 
    udef      Obj                              0 
RHS
    RHS       cap                             50  Obj                             -7 
RANGES
    RANGE     cap                             55 
BOUNDS
 BV Bound     bin                                
 BV Bound     ubin                               
 PL Bound     iopen                              
 FR Bound     ifree                              
 UP Bound     gen                             10 
 PL Bound     end                                
 UP Bound     uint                             7 
 MI Bound     ineg                               
 UP Bound     ineg                             5 
 LO Bound     lo                               2 
 PL Bound     lo                                 
 UP Bound     z                                3 
 FR Bound     fr                                 
 FX Bound     fx                               4 
 UP Bound     unit-a                           5 
 LO Bound     x[1,ab]                         -3 
 UP Bound     x[1,ab]                         -1 
 UP Bound     2nd                              1 
 LO Bound     unused                           1 
 UP Bound     unused                           4 
 MI Bound     neg                                
 UP Bound     neg                              3 
 MI Bound     negneg                             
 UP Bound     negneg                          -2 
 PL Bound     udef                               
ENDATA