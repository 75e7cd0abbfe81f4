! Elemental functions that only TEOS-10's fits have.

!> Specific enthalpy in J/kg.
elemental real(wp) function enthalpy(s, t, p)
   real(wp), intent(in) :: s, t, p
   enthalpy = eos%at(eos_enthalpy, s, t, p)
end function enthalpy

!> Height in m. The optional terms are in m2/s2.
elemental real(wp) function z_from_p( &
   p, lat, geo_strf_dyn_height, sea_surface_geopotential)
   real(wp), intent(in) :: p, lat
   real(wp), intent(in), optional :: geo_strf_dyn_height
   real(wp), intent(in), optional :: sea_surface_geopotential
   real(wp) :: values(1)
   call eos_z_from_p(eos, 1, [p], [lat], [sum_of_present( &
      geo_strf_dyn_height, sea_surface_geopotential)], values)
   z_from_p = values(1)
end function z_from_p

!> Sea pressure in dbar: the inverse of z_from_p.
elemental real(wp) function p_from_z( &
   z, lat, geo_strf_dyn_height, sea_surface_geopotential)
   real(wp), intent(in) :: z, lat
   real(wp), intent(in), optional :: geo_strf_dyn_height
   real(wp), intent(in), optional :: sea_surface_geopotential
   real(wp) :: values(1)
   call eos_p_from_z(eos, 1, [z], [lat], [sum_of_present( &
      geo_strf_dyn_height, sea_surface_geopotential)], values)
   p_from_z = values(1)
end function p_from_z

pure real(wp) function sum_of_present(a, b)
   real(wp), intent(in), optional :: a, b
   sum_of_present = 0
   if (present(a)) sum_of_present = a
   if (present(b)) sum_of_present = sum_of_present + b
end function sum_of_present
