!> Published fits that stand beside TEOS-10. sa is Absolute Salinity (g/kg)
!> and sp practical salinity; temperatures are in degC.
module eosf_properties
   use eosf_constants, only: wp, celsius_zero, t68_per_t90
   use eosf_evaporation_terms, only: latent_heat
   use eosf_oxygen_terms, only: log_solubility
   use eosf_salinities, only: sp_from_sa
   use eosf_spiciness_terms, only: at_0, at_1000, at_2000
   use eosf_teos10, only: ct_from_pt, pt_from_ct
   implicit none
   private
   public :: spiciness0, spiciness1, spiciness2, o2sol, o2sol_sp_pt
   public :: latentheat_evap_ct, latentheat_evap_t

contains

   !> In kg/m3, at the surface.
   elemental real(wp) function spiciness0(sa, ct)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: sa, ct
      spiciness0 = at_0(sa, ct)
   end function spiciness0

   elemental real(wp) function spiciness1(sa, ct)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: sa, ct
      spiciness1 = at_1000(sa, ct)
   end function spiciness1

   elemental real(wp) function spiciness2(sa, ct)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: sa, ct
      spiciness2 = at_2000(sa, ct)
   end function spiciness2

   !> Oxygen in equilibrium with moist air at one atmosphere, in umol/kg.
   elemental real(wp) function o2sol_sp_pt(sp, pt)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: sp, pt
      real(wp) :: pt68, scaled
      pt68 = pt*t68_per_t90
      scaled = log((298.15_wp - pt68)/(celsius_zero + pt68))
      o2sol_sp_pt = exp(log_solubility(sp, scaled))
   end function o2sol_sp_pt

   !> saar, lon and lat are as in eosf_salinities.
   elemental real(wp) function o2sol(sa, ct, saar, lon, lat)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: sa, ct, saar, lon, lat
      o2sol = o2sol_sp_pt(sp_from_sa(sa, saar, lon, lat), pt_from_ct(sa, ct))
   end function o2sol

   !> In J/kg, at the surface.
   elemental real(wp) function latentheat_evap_ct(sa, ct)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: sa, ct
      latentheat_evap_ct = latent_heat(sa, ct)
   end function latentheat_evap_ct

   elemental real(wp) function latentheat_evap_t(sa, t)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: sa, t
      latentheat_evap_t = latent_heat(sa, ct_from_pt(sa, t))
   end function latentheat_evap_t

end module eosf_properties
