\ An applicant earns 45, owes 30 and asks for 25, all in thousands.
\ Earning one more is three times as hard as asking for one less, and paying one off twice.
Minimize
 effort: 3 earn_more + 2 pay_off + ask_less
Subject To
 new_income: income - earn_more = 45
 new_debt:   debt + pay_off = 30
 new_amount: amount + ask_less = 25
 verdict:    approved >= 0.6
Bounds
 45 <= income <= 60
 0 <= debt <= 30
 18 <= amount <= 25
Generals
 income debt amount
End
