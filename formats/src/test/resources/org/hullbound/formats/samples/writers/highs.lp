\ File written by HiGHS .lp file handler
max
 obj: +1 c0 +1 c1  +7
st
 r0lo: +1 c0 +1 c1 +1 c2 +1 c3 +1 c4 +1 c5 +1 c6 +1 c7 +1 c8 +1 c9 +1 c10 +1 c11 +1 c12 >= -5
 r0up: +1 c0 +1 c1 +1 c2 +1 c3 +1 c4 +1 c5 +1 c6 +1 c7 +1 c8 +1 c9 +1 c10 +1 c11 +1 c12 <= +50
bounds
 -inf <= c0 <= 3
 -inf <= c1 <= -2
 2 <= c2
 c3 <= 3
 c4 free
 c5 = 4
 c6 <= 10
 -inf <= c7 <= 5
 c9 free
 c10 <= 1
 c12 <= 5
 1 <= c13 <= 4
 c14 <= 7
 c15 <= 1
bin
 c10
 c15
gen
 c6
 c7
 c8
 c9
 c11
 c14
semi
end
