\Problem name: plant

Minimize
OBJROW: neg + negneg
Subject To
_C1:  fr + fx + ifree + ineg + iopen + lo + neg + negneg + gen <= 50
Bounds
 fr Free
 4 <= fx <= 4
 ifree Free
ineg <= 5
 ineg Free
 2 <= lo
neg <= 3
 neg Free
negneg <= -2
 negneg Free
 0 <= gen <= 3
Integers
ifree ineg iopen 
End
