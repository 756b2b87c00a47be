\ Never edit the files in this folder: each later release must read them as they are.
Maximize
 profit: 3 y - 2 open - x + 1.5
Subject To
 link: x - 2 open <= 0
 band: -1 <= x + z <= 3
Bounds
 -1 <= x <= 2
 y free
 z <= 4
Binaries
 open
End
