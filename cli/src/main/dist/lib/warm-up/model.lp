\ The launcher solves this once, to learn which classes the search on planes loads.
Maximize
 gain: height
Subject To
 budget: a + b <= 1.5
Bounds
 -2 <= a <= 2
 -2 <= b <= 2
 height free
End
