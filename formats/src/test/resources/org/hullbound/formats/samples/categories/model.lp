Minimize
 cost: fuel + 5 buy_light
Subject To
 demand: flow >= 2
Binaries
 buy_light
End
