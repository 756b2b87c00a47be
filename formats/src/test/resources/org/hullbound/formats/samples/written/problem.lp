Maximize
 obj: + 3 y - 2 open - 1 x + 1.5
Subject To
 link: - 2 open + 1 x <= 0
 band_lower: + 1 x + 1 z >= -1
 band_upper: + 1 x + 1 z <= 3
 f.hull: + 1 f.hull_0 + 1 f.hull_1 = 1
 f.hull.0: - 1 x + 1.5 f.hull_1 = 0
 f.hull.1: - 1 f.input_1 + 2 f.hull_1 = 0
Bounds
 y free
 0 <= open <= 1
 -0.5 <= x <= 2
 0 <= z <= 4
 1 <= f.input_1 <= 1
 0 <= f.hull_0 <= 1
 0 <= f.hull_1 <= 1
Generals
 open
End
