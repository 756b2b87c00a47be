Maximize
 obj: + 3 y - 2 open - 1 x + 1.5
Subject To
 link: - 2 open + 1 x <= 0
 band_lower: + 1 x + 1 z >= -1
 band_upper: + 1 x + 1 z <= 3
Bounds
 y free
 0 <= open <= 1
 -1 <= x <= 2
 0 <= z <= 4
Generals
 open
End
