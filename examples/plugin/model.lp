\ The worst case for three boilers: which split of the load burns the most fuel?
Maximize
 fuel: fuel_1 + fuel_2 + fuel_3
Subject To
 demand: load_1 + load_2 + load_3 = 15
Bounds
 0 <= load_1 <= 10
 0 <= load_2 <= 10
 0 <= load_3 <= 10
End
