! Generated from fortran/thermodynamics/eosf_gibbs.f90.
! Change that, and run `make generate`.
module eosf_gibbs_rows
   use eosf_constants, only: wp, pa_per_dbar, teos10_su
   use eosf_gibbs_terms_rows, only: enthalpy, g_0, g_s, g_t, g_p, &
      g_ss, g_st, g_tt, g_sp, g_tp, g_pp
   implicit none
   private
   public :: salt_log_salt, gibbs_000, gibbs_100, gibbs_010, &
      gibbs_001, gibbs_200, gibbs_110, gibbs_020, gibbs_101, &
      gibbs_011, gibbs_002, rho_t_exact, specvol_t_exact, &
      enthalpy_t_exact, sound_speed_t_exact
   real(wp), parameter, public :: &
      c0 = 5812.81456626732_wp/(2*teos10_su)
   real(wp), parameter, public :: &
      c1 = 851.226734946706_wp/(80*teos10_su)
   real(wp), parameter :: per_pa = 1/pa_per_dbar
contains

   pure function salt_log_salt(n, sa)
      integer, intent(in) :: n
      real(wp) :: salt_log_salt(n)
      real(wp), intent(in), dimension(n) :: sa
      salt_log_salt = sa*log(max(sa*(1/teos10_su), tiny(sa)))
   end function salt_log_salt

   pure function gibbs_000(n, sa, t, p)
      integer, intent(in) :: n
      real(wp) :: gibbs_000(n)
      real(wp), intent(in), dimension(n) :: sa, t, p
      gibbs_000 = g_0(n, sa, t, p) + salt_log_salt(n, sa)*(c0 + c1*t)
   end function gibbs_000

   pure function gibbs_100(n, sa, t, p)
      integer, intent(in) :: n
      real(wp) :: gibbs_100(n)
      real(wp), intent(in), dimension(n) :: sa, t, p
      gibbs_100 = g_s(n, sa, t, p) + (log(sa*(1/teos10_su)) + 1)*(c0 &
         + c1*t)
   end function gibbs_100

   pure function gibbs_010(n, sa, t, p)
      integer, intent(in) :: n
      real(wp) :: gibbs_010(n)
      real(wp), intent(in), dimension(n) :: sa, t, p
      gibbs_010 = g_t(n, sa, t, p) + salt_log_salt(n, sa)*c1
   end function gibbs_010

   pure function gibbs_001(n, sa, t, p)
      integer, intent(in) :: n
      real(wp) :: gibbs_001(n)
      real(wp), intent(in), dimension(n) :: sa, t, p
      gibbs_001 = g_p(n, sa, t, p)*per_pa
   end function gibbs_001

   pure function gibbs_200(n, sa, t, p)
      integer, intent(in) :: n
      real(wp) :: gibbs_200(n)
      real(wp), intent(in), dimension(n) :: sa, t, p
      gibbs_200 = g_ss(n, sa, t, p) + (c0 + c1*t)/sa
   end function gibbs_200

   pure function gibbs_110(n, sa, t, p)
      integer, intent(in) :: n
      real(wp) :: gibbs_110(n)
      real(wp), intent(in), dimension(n) :: sa, t, p
      gibbs_110 = g_st(n, sa, t, p) + (log(sa*(1/teos10_su)) + 1)*c1
   end function gibbs_110

   pure function gibbs_020(n, sa, t, p)
      integer, intent(in) :: n
      real(wp) :: gibbs_020(n)
      real(wp), intent(in), dimension(n) :: sa, t, p
      gibbs_020 = g_tt(n, sa, t, p)
   end function gibbs_020

   pure function gibbs_101(n, sa, t, p)
      integer, intent(in) :: n
      real(wp) :: gibbs_101(n)
      real(wp), intent(in), dimension(n) :: sa, t, p
      gibbs_101 = g_sp(n, sa, t, p)*per_pa
   end function gibbs_101

   pure function gibbs_011(n, sa, t, p)
      integer, intent(in) :: n
      real(wp) :: gibbs_011(n)
      real(wp), intent(in), dimension(n) :: sa, t, p
      gibbs_011 = g_tp(n, sa, t, p)*per_pa
   end function gibbs_011

   pure function gibbs_002(n, sa, t, p)
      integer, intent(in) :: n
      real(wp) :: gibbs_002(n)
      real(wp), intent(in), dimension(n) :: sa, t, p
      gibbs_002 = g_pp(n, sa, t, p)*per_pa**2
   end function gibbs_002

   pure function rho_t_exact(n, sa, t, p)
      integer, intent(in) :: n
      real(wp) :: rho_t_exact(n)
      real(wp), intent(in), dimension(n) :: sa, t, p
      rho_t_exact = 1/specvol_t_exact(n, sa, t, p)
   end function rho_t_exact

   pure function specvol_t_exact(n, sa, t, p)
      integer, intent(in) :: n
      real(wp) :: specvol_t_exact(n)
      real(wp), intent(in), dimension(n) :: sa, t, p
      specvol_t_exact = g_p(n, sa, t, p)*per_pa
   end function specvol_t_exact

   pure function enthalpy_t_exact(n, sa, t, p)
      integer, intent(in) :: n
      real(wp) :: enthalpy_t_exact(n)
      real(wp), intent(in), dimension(n) :: sa, t, p
      enthalpy_t_exact = enthalpy(n, sa, t, p)
   end function enthalpy_t_exact

   pure function sound_speed_t_exact(n, sa, t, p)
      integer, intent(in) :: n
      real(wp) :: sound_speed_t_exact(n)
      real(wp), intent(in), dimension(n) :: sa, t, p
      real(wp), dimension(n) :: tt
      tt = g_tt(n, sa, t, p)
      sound_speed_t_exact = g_p(n, sa, t, p) *sqrt(tt/(g_tp(n, sa, t, &
         p)**2 - tt*g_pp(n, sa, t, p)))
   end function sound_speed_t_exact

end module eosf_gibbs_rows
