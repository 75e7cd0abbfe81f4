!> Freezing points in degC, as the models have them. Pressure is in dbar.
module eosf_freezing
   use eosf_constants, only: wp, standard_sa
   use eosf_freezing_fits_terms, only: ct_air_free, t_air_free
   implicit none
   private
   public :: linear, nemo, ct_poly, t_poly, air_in_ct, air_in_t

contains

   !> The slopes are per unit of salinity and per dbar.
   elemental real(wp) function linear(s, p, t0, dt_ds, dt_dp)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: s, p, t0, dt_ds, dt_dp
      linear = t0 + dt_ds*s + dt_dp*p
   end function linear

   !> NEMO's Conservative Temperature under ln_teos10 and ln_seos, for which
   !> a metre is a dbar. Under ln_eos80 it uses EOS-80's freezing point.
   elemental real(wp) function nemo(sa, p)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: sa, p
      real(wp) :: x
      x = sqrt(abs(sa)*(1/standard_sa))
      nemo = sa*(-5.87701e-2_wp + x*(2.07679e-2_wp + x*(-3.12775e-2_wp &
         + x*(2.28348e-2_wp + x*(-9.64972e-3_wp + x*1.46873e-3_wp))))) &
         - 7.53e-4_wp*p
   end function nemo

   !> TEOS-10's polynomial for Conservative Temperature. saturation_fraction
   !> is 0 for air-free water and 1 for saturated.
   elemental real(wp) function ct_poly(sa, p, saturation_fraction)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: sa, p, saturation_fraction
      ct_poly = ct_air_free(sa, p) + saturation_fraction*air_in_ct(sa)
   end function ct_poly

   !> And for in-situ temperature.
   elemental real(wp) function t_poly(sa, p, saturation_fraction)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: sa, p, saturation_fraction
      t_poly = t_air_free(sa, p) + saturation_fraction*air_in_t(sa)
   end function t_poly

   !> What saturation with air adds, in K (McDougall et al. 2014).
   elemental real(wp) function air_in_t(sa)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: sa
      air_in_t = -2.4e-3_wp + sa*(0.5e-3_wp/standard_sa)
   end function air_in_t

   elemental real(wp) function air_in_ct(sa)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: sa
      air_in_ct = 1.0e-3_wp*(0.014289763856964_wp*sa - 2.4_wp) &
         *(1 + 0.057000649899720_wp*(1 - sa*(1/standard_sa)))
   end function air_in_ct

end module eosf_freezing
