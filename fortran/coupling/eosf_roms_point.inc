! ROMS's density at point i. The bulk modulus is k0 - z*(k1 - z*k2), in bar.
s = max(0.0_wp, salt(i))
t = max(t_floor, temp(i))
r = sqrt(s)
! The last term is zero, or the NaN that max may have dropped.
rho1(i) = quintic(cq, t) &
   + s*((quartic(cu, t) + r*quadratic(cv, t)) + s*cw(0)) &
   + 0*(salt(i) + temp(i))
k0(i) = quartic(ca, t) + s*(cubic(cb, t) + r*quadratic(cd, t))
k1(i) = cubic(ce, t) + s*(quadratic(cf, t) + r*gamma(0))
k2(i) = quadratic(cg, t) + s*quadratic(ch, t)
bulk = k0(i) - z(i)*(k1(i) - z(i)*k2(i))
rho(i) = mask(i) &
   *((rho1(i)*bulk)*(1/(bulk + bar_per_dbar*z(i))) - 1000)
pden(i) = (rho1(i) - 1000)*mask(i)
