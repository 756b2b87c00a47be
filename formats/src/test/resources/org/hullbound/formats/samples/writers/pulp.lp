\* plant *\
Maximize
OBJ: neg + negneg
Subject To
_C1: - fr + neg >= -9
cap_1: 2nd + bin + end + fr + fx + gen + ifree + ineg + iopen + lo + neg
 + negneg + unit_a + x_1,a_b_ + z <= 50
Bounds
 2nd <= 1
 0 <= end
 fr free
 fx = 4
 0 <= gen <= 10
 ifree free
 -inf <= ineg <= 5
 0 <= iopen
 2 <= lo
 -inf <= neg <= 3
 -inf <= negneg <= -2
 0 <= uint <= 7
 unit_a <= 5
 1 <= unused <= 4
 -3 <= x_1,a_b_ <= -1
 z <= 3
Generals
end
gen
ifree
ineg
iopen
uint
Binaries
bin
ubin
End
