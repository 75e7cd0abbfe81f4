! Conversions between in-situ, potential and Conservative Temperature, by
! the method of Jackett et al. (2006). The including module provides the
! entropy and the potential enthalpy of its Gibbs function, and
!   cp0       J/(kg K)
!   sp_per_s  practical salinity per unit of the module's salinity

elemental real(wp) function pt_from_t(s, t, p, p_ref)
   !$omp declare target
   !$acc routine seq
   real(wp), intent(in) :: s, t, p, p_ref
   pt_from_t = with_entropy(s, entropy(s, t, p), p_ref, &
      guess_pt_from_t(s*sp_per_s, t, p, p_ref))
end function pt_from_t

!> From potential temperature at the surface.
elemental real(wp) function t_from_pt(s, pt, p)
   !$omp declare target
   !$acc routine seq
   real(wp), intent(in) :: s, pt, p
   t_from_pt = with_entropy(s, surface_entropy(s, pt), p, &
      guess_pt_from_t(s*sp_per_s, pt, 0*p, p))
end function t_from_pt

!> Two of Newton's steps, each with the slope halfway along a trial step.
!> The first trial takes entropy to rise by 13.6 J/(kg K) a kelvin.
elemental real(wp) function with_entropy(s, eta, p, guess)
   !$omp declare target
   !$acc routine seq
   real(wp), intent(in) :: s, eta, p, guess
   real(wp) :: t, excess, per_slope
   excess = entropy(s, guess, p) - eta
   per_slope = 1/entropy_by_t(s, guess - excess*(0.5_wp/13.6_wp), p)
   t = guess - excess*per_slope
   excess = entropy(s, t, p) - eta
   with_entropy = t - excess/entropy_by_t(s, t - excess*per_slope/2, p)
end function with_entropy

!> The same at the surface, where the polynomials are shorter.
elemental real(wp) function pt0_from_t(s, t, p)
   !$omp declare target
   !$acc routine seq
   real(wp), intent(in) :: s, t, p
   real(wp) :: eta, pt, excess, per_slope
   eta = entropy(s, t, p)
   pt = guess_pt_from_t(s*sp_per_s, t, p, 0*p)
   excess = surface_entropy(s, pt) - eta
   per_slope = 1/surface_entropy_by_t(s, pt - excess*(0.5_wp/13.6_wp))
   pt = pt - excess*per_slope
   excess = surface_entropy(s, pt) - eta
   pt0_from_t = pt - excess/surface_entropy_by_t(s, pt - excess*per_slope/2)
end function pt0_from_t

elemental real(wp) function ct_from_pt(s, pt)
   !$omp declare target
   !$acc routine seq
   real(wp), intent(in) :: s, pt
   ct_from_pt = potential_enthalpy(s, pt)*(1/cp0)
end function ct_from_pt

!> Two Newton steps take the guess's 1e-2 K down to round-off.
elemental real(wp) function pt_from_ct(s, ct)
   !$omp declare target
   !$acc routine seq
   real(wp), intent(in) :: s, ct
   pt_from_ct = nearer_pt(s, ct, &
      nearer_pt(s, ct, guess_pt_from_ct(s*sp_per_s, ct)))
end function pt_from_ct

elemental real(wp) function nearer_pt(s, ct, pt)
   !$omp declare target
   !$acc routine seq
   real(wp), intent(in) :: s, ct, pt
   nearer_pt = pt - (potential_enthalpy(s, pt) - cp0*ct) &
      /potential_enthalpy_by_t(s, pt)
end function nearer_pt

elemental real(wp) function ct_from_t(s, t, p)
   !$omp declare target
   !$acc routine seq
   real(wp), intent(in) :: s, t, p
   ct_from_t = ct_from_pt(s, pt0_from_t(s, t, p))
end function ct_from_t

elemental real(wp) function t_from_ct(s, ct, p)
   !$omp declare target
   !$acc routine seq
   real(wp), intent(in) :: s, ct, p
   t_from_ct = t_from_pt(s, pt_from_ct(s, ct), p)
end function t_from_ct
