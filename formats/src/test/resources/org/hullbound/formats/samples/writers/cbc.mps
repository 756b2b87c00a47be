NAME          plant   
ROWS
 N  OBJROW
 L  _C1
COLUMNS
    fr        _C1       1.          
    fx        _C1       1.          
    ifree     _C1       1.          
    ineg      _C1       1.          
    iopen     _C1       1.          
    lo        _C1       1.          
    neg       OBJROW    1.             _C1       1.          
    negneg    OBJROW    1.             _C1       1.          
    gen       _C1       1.          
RHS
    RHS       OBJROW     -7.           _C1       50.         
BOUNDS
 FR BOUND     fr               1e+30
 FX BOUND     fx        4.          
 MI BOUND     ifree           -1e+30
 UI BOUND     ifree            1e+30
 MI BOUND     ineg            -1e+30
 UI BOUND     ineg      5.          
 UI BOUND     iopen            1e+30
 LO BOUND     lo        2.          
 MI BOUND     neg             -1e+30
 UP BOUND     neg       3.          
 MI BOUND     negneg          -1e+30
 UP BOUND     negneg     -2.        
 UP BOUND     gen       3.          
ENDATA
