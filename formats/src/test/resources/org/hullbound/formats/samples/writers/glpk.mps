* Problem:    plant
* Class:      MIP
* Rows:       1
* Columns:    9 (3 integer, 1 binary)
* Non-zeros:  9
* Format:     Free MPS
*
NAME plant
ROWS
 N R0000000
 L _C1
COLUMNS
 fr _C1 1
 fx _C1 1
 M0000001 'MARKER' 'INTORG'
 ifree _C1 1
 ineg _C1 1
 iopen _C1 1
 M0000002 'MARKER' 'INTEND'
 lo _C1 1
 neg R0000000 1 _C1 1
 negneg R0000000 1 _C1 1
 gen _C1 1
RHS
 RHS1 R0000000 -7 _C1 50
BOUNDS
 FR BND1 fr
 FX BND1 fx 4
 FR BND1 ifree
 MI BND1 ineg
 UP BND1 ineg 5
 UP BND1 iopen 1
 LO BND1 lo 2
 MI BND1 neg
 UP BND1 neg 3
 MI BND1 negneg
 UP BND1 negneg -2
 UP BND1 gen 3
ENDATA
