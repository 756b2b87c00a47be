\* Problem: plant *\

Maximize
 OBJ: + neg + negneg
\* constant term = -7 *\

Subject To
 _C1: + fr + fx + ifree + ineg + iopen + lo + neg + negneg + gen <= 50

Bounds
 fr free
 fx = 4
 ifree free
 -Inf <= ineg <= 5
 0 <= iopen <= 1
 lo >= 2
 -Inf <= neg <= 3
 -Inf <= negneg <= -2
 0 <= gen <= 3

Generals
 ifree
 ineg
 iopen

End
