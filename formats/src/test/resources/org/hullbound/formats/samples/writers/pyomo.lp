\* Source Pyomo model name=unknown *\

max 
o:
+7 ONE_VAR_CONSTANT
+1 neg
+1 negneg

s.t.

r_l_c_:
+1 neg
+1 negneg
+1 lo
+1 z
+1 fr
+1 fx
+1 gen
+1 ineg
+1 iopen
+1 ifree
+1 bin
+1 end
+1 unit_a
+1 _x(1_a_b)_
+1 2nd
>= -5

r_u_c_:
+1 neg
+1 negneg
+1 lo
+1 z
+1 fr
+1 fx
+1 gen
+1 ineg
+1 iopen
+1 ifree
+1 bin
+1 end
+1 unit_a
+1 _x(1_a_b)_
+1 2nd
<= 50

bounds
   1 <= ONE_VAR_CONSTANT <= 1
   -inf <= neg <= 3
   -inf <= negneg <= -2
   2 <= lo <= +inf
   0 <= z <= 3
   -inf <= fr <= +inf
   4 <= fx <= 4
   0 <= gen <= 10
   -inf <= ineg <= 5
   0 <= iopen <= +inf
   -inf <= ifree <= +inf
   0 <= bin <= 1
   0 <= end <= +inf
   0 <= unit_a <= 5
   -3 <= _x(1_a_b)_ <= -1
   0 <= 2nd <= 1
general
  gen
  ineg
  iopen
  ifree
  bin
  end
end
