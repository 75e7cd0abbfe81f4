!> EOS-80's lapse rate, potential temperature and freezing point (Fofonoff
!> and Millard 1983). Temperatures are IPTS-68, unless the name says ITS-90.
module eosf_eos80
   use eosf_bryden73_terms, only: rate_per_dbar
   use eosf_constants, only: wp, pa_per_dbar, t68_per_t90
   implicit none
   private
   public :: adiabatic_lapse_rate, pt_from_t, t_freezing
   public :: its90_adiabatic_lapse_rate, its90_pt_from_t, its90_t_freezing

contains

   !> In K/Pa.
   elemental real(wp) function adiabatic_lapse_rate(s, t, p)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: s, t, p
      adiabatic_lapse_rate = rate_per_dbar(s, t, p)*(1/pa_per_dbar)
   end function adiabatic_lapse_rate

   !> One Runge-Kutta-Gill step along the adiabat (Fofonoff 1977).
   elemental real(wp) function pt_from_t(s, t, p, p_ref)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: s, t, p, p_ref
      real(wp), parameter :: r = sqrt(2.0_wp)
      real(wp) :: h, k1, k2, k3, k4

      h = p_ref - p
      k1 = rate_per_dbar(s, t, p)
      k2 = rate_per_dbar(s, t + h*k1/2, p + h/2)
      k3 = rate_per_dbar(s, t + h*((r - 1)*k1/2 + (1 - 1/r)*k2), p + h/2)
      k4 = rate_per_dbar(s, t + h*((1 + 1/r)*k3 - k2/r), p_ref)
      pt_from_t = t + h*(k1 + (2 - r)*k2 + (2 + r)*k3 + k4)/6
   end function pt_from_t

   !> Millero (1978), in degC.
   elemental real(wp) function t_freezing(s, p)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: s, p
      t_freezing = s*(-5.75e-2_wp + 1.710523e-3_wp*sqrt(s) &
                      - 2.154996e-4_wp*s) - 7.53e-4_wp*p
   end function t_freezing

   elemental real(wp) function its90_adiabatic_lapse_rate(s, t, p)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: s, t, p
      its90_adiabatic_lapse_rate = &
         adiabatic_lapse_rate(s, t*t68_per_t90, p)/t68_per_t90
   end function its90_adiabatic_lapse_rate

   elemental real(wp) function its90_pt_from_t(s, t, p, p_ref)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: s, t, p, p_ref
      its90_pt_from_t = pt_from_t(s, t*t68_per_t90, p, p_ref)/t68_per_t90
   end function its90_pt_from_t

   elemental real(wp) function its90_t_freezing(s, p)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: s, p
      its90_t_freezing = t_freezing(s, p)/t68_per_t90
   end function its90_t_freezing

end module eosf_eos80
