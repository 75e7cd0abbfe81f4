! Generated from fortran/thermodynamics/eosf_eos80.f90.
! Change that, and run `make generate`.
module eosf_eos80_rows
   use eosf_bryden73_terms_rows, only: rate_per_dbar
   use eosf_constants, only: wp, pa_per_dbar, t68_per_t90
   implicit none
   private
   public :: adiabatic_lapse_rate, pt_from_t, t_freezing, &
      its90_adiabatic_lapse_rate, its90_pt_from_t, its90_t_freezing
contains

   pure function adiabatic_lapse_rate(n, s, t, p)
      integer, intent(in) :: n
      real(wp) :: adiabatic_lapse_rate(n)
      real(wp), intent(in), dimension(n) :: s, t, p
      adiabatic_lapse_rate = rate_per_dbar(n, s, t, p)*(1/pa_per_dbar)
   end function adiabatic_lapse_rate

   pure function pt_from_t(n, s, t, p, p_ref)
      integer, intent(in) :: n
      real(wp) :: pt_from_t(n)
      real(wp), intent(in), dimension(n) :: s, t, p, p_ref
      real(wp), parameter :: r = sqrt(2.0_wp)
      real(wp), dimension(n) :: h, k1, k2, k3, k4
      h = p_ref - p
      k1 = rate_per_dbar(n, s, t, p)
      k2 = rate_per_dbar(n, s, t + h*k1/2, p + h/2)
      k3 = rate_per_dbar(n, s, t + h*((r - 1)*k1/2 + (1 - 1/r)*k2), p &
         + h/2)
      k4 = rate_per_dbar(n, s, t + h*((1 + 1/r)*k3 - k2/r), p_ref)
      pt_from_t = t + h*(k1 + (2 - r)*k2 + (2 + r)*k3 + k4)/6
   end function pt_from_t

   pure function t_freezing(n, s, p)
      integer, intent(in) :: n
      real(wp) :: t_freezing(n)
      real(wp), intent(in), dimension(n) :: s, p
      t_freezing = s*(-5.75e-2_wp + 1.710523e-3_wp*sqrt(s) &
         - 2.154996e-4_wp*s) - 7.53e-4_wp*p
   end function t_freezing

   pure function its90_adiabatic_lapse_rate(n, s, t, p)
      integer, intent(in) :: n
      real(wp) :: its90_adiabatic_lapse_rate(n)
      real(wp), intent(in), dimension(n) :: s, t, p
      its90_adiabatic_lapse_rate = adiabatic_lapse_rate(n, s, &
         t*t68_per_t90, p)/t68_per_t90
   end function its90_adiabatic_lapse_rate

   pure function its90_pt_from_t(n, s, t, p, p_ref)
      integer, intent(in) :: n
      real(wp) :: its90_pt_from_t(n)
      real(wp), intent(in), dimension(n) :: s, t, p, p_ref
      its90_pt_from_t = pt_from_t(n, s, t*t68_per_t90, p, &
         p_ref)/t68_per_t90
   end function its90_pt_from_t

   pure function its90_t_freezing(n, s, p)
      integer, intent(in) :: n
      real(wp) :: its90_t_freezing(n)
      real(wp), intent(in), dimension(n) :: s, p
      its90_t_freezing = t_freezing(n, s, p)/t68_per_t90
   end function its90_t_freezing

end module eosf_eos80_rows
