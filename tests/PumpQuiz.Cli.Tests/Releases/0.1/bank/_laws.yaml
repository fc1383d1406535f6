# Laws that any problem can call. A worked solution prints the formula, never the name.
area(d): pi * d^2 / 4
rim_speed(D, N): pi * D * N[rpm] / 60 s
angular_speed(N): 2 * pi * N[rpm] / 60 s
velocity_head(V): V^2 / (2 * g)
pressure_head(p): p / (rho * g)
water_power(Q, H): rho * g * Q * H
jet_velocity(Cv, H): Cv * sqrt(2 * g * H)
darcy_loss(f, L, d, V): f * L * V^2 / (2 * g * d)
fanning_loss(f, L, d, V): 4 * f * L * V^2 / (2 * g * d)
specific_speed(N, Q, H): N[rpm] * sqrt(Q[m3/s]) / H[m]^(3/4)
