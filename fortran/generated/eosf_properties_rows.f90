! Generated from fortran/thermodynamics/eosf_properties.f90.
! Change that, and run `make generate`.
module eosf_properties_rows
   use eosf_constants, only: wp, celsius_zero, t68_per_t90
   use eosf_evaporation_terms_rows, only: latent_heat
   use eosf_oxygen_terms_rows, only: log_solubility
   use eosf_salinities_rows, only: sp_from_sa
   use eosf_spiciness_terms_rows, only: at_0, at_1000, at_2000
   use eosf_teos10_rows, only: ct_from_pt, pt_from_ct
   implicit none
   private
   public :: spiciness0, spiciness1, spiciness2, o2sol_sp_pt, o2sol, &
      latentheat_evap_ct, latentheat_evap_t
contains

   pure function spiciness0(n, sa, ct)
      integer, intent(in) :: n
      real(wp) :: spiciness0(n)
      real(wp), intent(in), dimension(n) :: sa, ct
      spiciness0 = at_0(n, sa, ct)
   end function spiciness0

   pure function spiciness1(n, sa, ct)
      integer, intent(in) :: n
      real(wp) :: spiciness1(n)
      real(wp), intent(in), dimension(n) :: sa, ct
      spiciness1 = at_1000(n, sa, ct)
   end function spiciness1

   pure function spiciness2(n, sa, ct)
      integer, intent(in) :: n
      real(wp) :: spiciness2(n)
      real(wp), intent(in), dimension(n) :: sa, ct
      spiciness2 = at_2000(n, sa, ct)
   end function spiciness2

   pure function o2sol_sp_pt(n, sp, pt)
      integer, intent(in) :: n
      real(wp) :: o2sol_sp_pt(n)
      real(wp), intent(in), dimension(n) :: sp, pt
      real(wp), dimension(n) :: pt68, scaled
      pt68 = pt*t68_per_t90
      scaled = log((298.15_wp - pt68)/(celsius_zero + pt68))
      o2sol_sp_pt = exp(log_solubility(n, sp, scaled))
   end function o2sol_sp_pt

   pure function o2sol(n, sa, ct, saar, lon, lat)
      integer, intent(in) :: n
      real(wp) :: o2sol(n)
      real(wp), intent(in), dimension(n) :: sa, ct, saar, lon, lat
      o2sol = o2sol_sp_pt(n, sp_from_sa(n, sa, saar, lon, lat), &
         pt_from_ct(n, sa, ct))
   end function o2sol

   pure function latentheat_evap_ct(n, sa, ct)
      integer, intent(in) :: n
      real(wp) :: latentheat_evap_ct(n)
      real(wp), intent(in), dimension(n) :: sa, ct
      latentheat_evap_ct = latent_heat(n, sa, ct)
   end function latentheat_evap_ct

   pure function latentheat_evap_t(n, sa, t)
      integer, intent(in) :: n
      real(wp) :: latentheat_evap_t(n)
      real(wp), intent(in), dimension(n) :: sa, t
      latentheat_evap_t = latent_heat(n, sa, ct_from_pt(n, sa, t))
   end function latentheat_evap_t

end module eosf_properties_rows
