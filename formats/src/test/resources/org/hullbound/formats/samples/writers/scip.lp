\ SCIP STATISTICS
\   Problem name     : plant
\   Variables        : 19 (2 binary, 6 integer, 0 implicit integer, 11 continuous)
\   Constraints      : 1
Maximize
 Obj: +1 neg +1 negneg +7
Subject to
 cap_lhs: +1 neg +1 negneg +1 lo +1 z +1 fr +1 fx +1 gen +1 ineg +1 iopen +1 ifree +1 bin +1 end +1 unit-a
  +1 x[1,ab] +1 2nd >= -5
 cap_rhs: +1 neg +1 negneg +1 lo +1 z +1 fr +1 fx +1 gen +1 ineg +1 iopen +1 ifree +1 bin +1 end +1 unit-a
  +1 x[1,ab] +1 2nd <= +50
Bounds
 0 <= bin <= 1
 0 <= ubin <= 1
 ifree free
 0 <= gen <= 10
 0 <= uint <= 7
 -inf <= ineg <= 5
 2 <= lo
 0 <= z <= 3
 fr free
 4 <= fx <= 4
 0 <= unit-a <= 5
 -3 <= x[1,ab] <= -1
 0 <= 2nd <= 1
 1 <= unused <= 4
 -inf <= neg <= 3
 -inf <= negneg <= -2
Binaries
 bin ubin
Generals
 iopen ifree gen end uint ineg
End
