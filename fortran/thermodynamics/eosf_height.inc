! TEOS-10's hydrostatic relation (IOC, SCOR and IAPSO 2010, Eqn. 3.32.3),
! for a module that provides standard seawater's enthalpy and volume.
! z is in m, up; p in dbar; lat in degrees; the other terms in m2/s2.

elemental real(wp) function z_from_p( &
   p, lat, geo_strf_dyn_height, sea_surface_geopotential)
   !$omp declare target
   !$acc routine seq
   real(wp), intent(in) :: p, lat
   real(wp), intent(in), optional :: geo_strf_dyn_height
   real(wp), intent(in), optional :: sea_surface_geopotential
   z_from_p = z_at(p, lat, or_zero(geo_strf_dyn_height), &
      or_zero(sea_surface_geopotential))
end function z_from_p

elemental real(wp) function p_from_z( &
   z, lat, geo_strf_dyn_height, sea_surface_geopotential)
   !$omp declare target
   !$acc routine seq
   real(wp), intent(in) :: z, lat
   real(wp), intent(in), optional :: geo_strf_dyn_height
   real(wp), intent(in), optional :: sea_surface_geopotential
   p_from_z = p_at(z, lat, or_zero(geo_strf_dyn_height), &
      or_zero(sea_surface_geopotential))
end function p_from_z

elemental real(wp) function z_at(p, lat, psi, surface)
   !$omp declare target
   !$acc routine seq
   real(wp), intent(in) :: p, lat, psi, surface
   z_at = height_of(psi + surface - standard_enthalpy(p), gravity(lat))
end function z_at

!> Three Newton steps reach round-off.
elemental real(wp) function p_at(z, lat, psi, surface)
   !$omp declare target
   !$acc routine seq
   real(wp), intent(in) :: z, lat, psi, surface
   real(wp) :: wanted, p
   integer :: iteration
   wanted = psi + surface - gravity(lat)*z*(1 - gravity_gradient/2*z)
   p = wanted*(1040/pa_per_dbar)
   do iteration = 1, 3
      p = p - (standard_enthalpy(p) - wanted) &
         /(standard_volume(p)*pa_per_dbar)
   end do
   p_at = p
end function p_at

!> Gravity in the ocean, in m/s2: g*(1 - gravity_gradient*z).
elemental real(wp) function grav(lat, p)
   !$omp declare target
   !$acc routine seq
   real(wp), intent(in) :: lat, p
   real(wp) :: g
   g = gravity(lat)
   grav = sqrt(g*(g + 2*gravity_gradient*standard_enthalpy(p)))
end function grav

elemental real(wp) function or_zero(x)
   !$omp declare target
   !$acc routine seq
   real(wp), intent(in), optional :: x
   or_zero = 0
   if (present(x)) or_zero = x
end function or_zero
