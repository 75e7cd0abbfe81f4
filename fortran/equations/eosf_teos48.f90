!> TEOS-10's 48-term rational density (IOC, SCOR and IAPSO 2010, Table
!> K.1), in Absolute Salinity and Conservative Temperature.
module eosf_teos48
   ! allow(use-all)
   use eosf_fit
   use eosf_teos10_funnel, only: in_funnel => in_teos10_funnel
   use eosf_height, only: eos_p_from_z, eos_z_from_p
   ! allow(use-all)
   use eosf_quantities
   implicit none
   private

   type(fit_t), parameter :: fit = fit_t(rational, scaling_t(), &
      traits_t(box_t(t=[-3, 40], p=[0, 8000]), standard_sa, teos10_cp0))
   integer, parameter :: num = 1, den = 2
   type(term_t), parameter :: table(*) = [ &
      term_t(num, 0, 0, 0,  9.998420897506056e2_wp), &
      term_t(num, 0, 1, 0,  2.839940833161907_wp), &
      term_t(num, 0, 2, 0, -3.147759265588511e-2_wp), &
      term_t(num, 0, 3, 0,  1.181805545074306e-3_wp), &
      term_t(num, 2, 0, 0, -6.698001071123802_wp), &
      term_t(num, 2, 1, 0, -2.986498947203215e-2_wp), &
      term_t(num, 2, 2, 0,  2.327859407479162e-4_wp), &
      term_t(num, 3, 0, 0, -3.988822378968490e-2_wp), &
      term_t(num, 3, 1, 0,  5.095422573880500e-4_wp), &
      term_t(num, 3, 2, 0, -1.426984671633621e-5_wp), &
      term_t(num, 3, 3, 0,  1.645039373682922e-7_wp), &
      term_t(num, 0, 0, 1, -2.233269627352527e-2_wp), &
      term_t(num, 0, 1, 1, -3.436090079851880e-4_wp), &
      term_t(num, 0, 2, 1,  3.726050720345733e-6_wp), &
      term_t(num, 2, 0, 1, -1.806789763745328e-4_wp), &
      term_t(num, 2, 1, 1,  6.876837219536232e-7_wp), &
      term_t(num, 0, 0, 2, -3.087032500374211e-7_wp), &
      term_t(num, 0, 1, 2, -1.988366587925593e-8_wp), &
      term_t(num, 0, 2, 2, -1.061519070296458e-11_wp), &
      term_t(num, 2, 0, 2,  1.550932729220080e-10_wp), &
      term_t(den, 0, 0, 0,  1.0_wp), &
      term_t(den, 0, 1, 0,  2.775927747785646e-3_wp), &
      term_t(den, 0, 2, 0, -2.349607444135925e-5_wp), &
      term_t(den, 0, 3, 0,  1.119513357486743e-6_wp), &
      term_t(den, 0, 4, 0,  6.743689325042773e-10_wp), &
      term_t(den, 2, 0, 0, -7.521448093615448e-3_wp), &
      term_t(den, 2, 1, 0, -2.764306979894411e-5_wp), &
      term_t(den, 2, 2, 0,  1.262937315098546e-7_wp), &
      term_t(den, 2, 3, 0,  9.527875081696435e-10_wp), &
      term_t(den, 2, 4, 0, -1.811147201949891e-11_wp), &
      term_t(den, 3, 0, 0, -3.303308871386421e-5_wp), &
      term_t(den, 3, 1, 0,  3.801564588876298e-7_wp), &
      term_t(den, 3, 2, 0, -7.672876869259043e-9_wp), &
      term_t(den, 3, 3, 0, -4.634182341116144e-11_wp), &
      term_t(den, 3, 4, 0,  2.681097235569143e-12_wp), &
      term_t(den, 4, 0, 0,  5.419326551148740e-6_wp), &
      term_t(den, 0, 0, 1, -2.742185394906099e-5_wp), &
      term_t(den, 0, 1, 1, -3.212746477974189e-7_wp), &
      term_t(den, 0, 2, 1,  3.191413910561627e-9_wp), &
      term_t(den, 0, 3, 1, -1.931012931541776e-12_wp), &
      term_t(den, 2, 0, 1, -1.105097577149576e-7_wp), &
      term_t(den, 2, 1, 1,  6.211426728363857e-10_wp), &
      term_t(den, 0, 0, 2, -1.119011592875110e-10_wp), &
      term_t(den, 0, 1, 2, -1.941660213148725e-11_wp), &
      term_t(den, 0, 2, 2, -1.864826425365600e-14_wp), &
      term_t(den, 2, 1, 2,  1.119522344879478e-14_wp), &
      term_t(den, 0, 0, 3, -1.200507748551599e-15_wp), &
      term_t(den, 0, 1, 3,  6.057902487546866e-17_wp)]

   include "fit_type.inc"
   include "point_names.inc"
   public :: enthalpy, p_from_z, z_from_p

contains

   include "fit_kernels.inc"
   include "point_functions.inc"
   include "teos10_points.inc"

end module eosf_teos48
