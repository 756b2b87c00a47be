* Source:     Pyomo MPS Writer
* Format:     Free MPS
*
NAME unknown
OBJSENSE
 MAX
ROWS
 N  o
 G  r_l_c_
 L  r_u_c_
 E  c_e_ONE_VAR_CONSTANT
COLUMNS
     neg o 1
     neg r_l_c_ 1
     neg r_u_c_ 1
     negneg o 1
     negneg r_l_c_ 1
     negneg r_u_c_ 1
     lo r_l_c_ 1
     lo r_u_c_ 1
     z r_l_c_ 1
     z r_u_c_ 1
     fr r_l_c_ 1
     fr r_u_c_ 1
     fx r_l_c_ 1
     fx r_u_c_ 1
     gen r_l_c_ 1
     gen r_u_c_ 1
     ineg r_l_c_ 1
     ineg r_u_c_ 1
     iopen r_l_c_ 1
     iopen r_u_c_ 1
     ifree r_l_c_ 1
     ifree r_u_c_ 1
     bin r_l_c_ 1
     bin r_u_c_ 1
     end r_l_c_ 1
     end r_u_c_ 1
     unit_a r_l_c_ 1
     unit_a r_u_c_ 1
     _x(1_a_b)_ r_l_c_ 1
     _x(1_a_b)_ r_u_c_ 1
     2nd r_l_c_ 1
     2nd r_u_c_ 1
     ONE_VAR_CONSTANT o 7
     ONE_VAR_CONSTANT c_e_ONE_VAR_CONSTANT 1
RHS
     RHS r_l_c_ -5
     RHS r_u_c_ 50
     RHS c_e_ONE_VAR_CONSTANT 1
BOUNDS
 MI BOUND neg
 UP BOUND neg 3
 MI BOUND negneg
 UP BOUND negneg -2
 LO BOUND lo 2
 LO BOUND z 0
 UP BOUND z 3
 FR BOUND fr
 LO BOUND fx 4
 UP BOUND fx 4
 LI BOUND gen 0
 UI BOUND gen 10
 LI BOUND ineg -10E20
 UI BOUND ineg 5
 LI BOUND iopen 0
 UI BOUND iopen 10E20
 LI BOUND ifree -10E20
 UI BOUND ifree 10E20
 LI BOUND bin 0
 UI BOUND bin 1
 LI BOUND end 0
 UI BOUND end 10E20
 LO BOUND unit_a 0
 UP BOUND unit_a 5
 LO BOUND _x(1_a_b)_ -3
 UP BOUND _x(1_a_b)_ -1
 LO BOUND 2nd 0
 UP BOUND 2nd 1
ENDATA
