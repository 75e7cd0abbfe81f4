!> The TEOS-10 Gibbs function of seawater (IOC, SCOR and IAPSO 2010), and
!> what follows from it at in-situ temperature t (degC). sa is Absolute
!> Salinity in g/kg and p sea pressure in dbar.
module eosf_gibbs
   use eosf_constants, only: wp, nan, pa_per_dbar, teos10_su
   use eosf_gibbs_terms, only: enthalpy, g_0, g_s, g_t, g_p, g_ss, &
      g_st, g_tt, g_sp, g_tp, g_pp
   implicit none
   private
   public :: gibbs, rho_t_exact, specvol_t_exact, enthalpy_t_exact
   public :: sound_speed_t_exact, salt_log_salt
   public :: gibbs_000, gibbs_100, gibbs_010, gibbs_001, gibbs_200
   public :: gibbs_110, gibbs_020, gibbs_101, gibbs_011, gibbs_002

   !> The table lacks sa*log(sa/teos10_su)*(c0 + c1*t), in J/kg.
   real(wp), parameter, public :: c0 = 5812.81456626732_wp/(2*teos10_su)
   real(wp), parameter, public :: c1 = 851.226734946706_wp/(80*teos10_su)
   real(wp), parameter :: per_pa = 1/pa_per_dbar

contains

   !> Derivative ns by sa, nt by t and np by pressure (per Pa) of the Gibbs
   !> energy in J/kg. NaN unless the orders add up to 0, 1 or 2. Those by
   !> salinity but not pressure are infinite in fresh water.
   elemental real(wp) function gibbs(ns, nt, np, sa, t, p)
      !$omp declare target
      !$acc routine seq
      integer, intent(in) :: ns, nt, np
      real(wp), intent(in) :: sa, t, p
      gibbs = nan
      if (min(ns, nt, np) < 0 .or. ns + nt + np > 2) return
      if (ns + nt + np == 0) gibbs = gibbs_000(sa, t, p)
      if (ns == 1 .and. nt + np == 0) gibbs = gibbs_100(sa, t, p)
      if (nt == 1 .and. ns + np == 0) gibbs = gibbs_010(sa, t, p)
      if (np == 1 .and. ns + nt == 0) gibbs = gibbs_001(sa, t, p)
      if (ns == 2) gibbs = gibbs_200(sa, t, p)
      if (nt == 2) gibbs = gibbs_020(sa, t, p)
      if (np == 2) gibbs = gibbs_002(sa, t, p)
      if (ns*nt == 1) gibbs = gibbs_110(sa, t, p)
      if (ns*np == 1) gibbs = gibbs_101(sa, t, p)
      if (nt*np == 1) gibbs = gibbs_011(sa, t, p)
   end function gibbs

   elemental real(wp) function salt_log_salt(sa)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: sa
      salt_log_salt = sa*log(max(sa*(1/teos10_su), tiny(sa)))
   end function salt_log_salt

   elemental real(wp) function gibbs_000(sa, t, p)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: sa, t, p
      gibbs_000 = g_0(sa, t, p) + salt_log_salt(sa)*(c0 + c1*t)
   end function gibbs_000

   elemental real(wp) function gibbs_100(sa, t, p)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: sa, t, p
      gibbs_100 = g_s(sa, t, p) + (log(sa*(1/teos10_su)) + 1)*(c0 + c1*t)
   end function gibbs_100

   elemental real(wp) function gibbs_010(sa, t, p)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: sa, t, p
      gibbs_010 = g_t(sa, t, p) + salt_log_salt(sa)*c1
   end function gibbs_010

   elemental real(wp) function gibbs_001(sa, t, p)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: sa, t, p
      gibbs_001 = g_p(sa, t, p)*per_pa
   end function gibbs_001

   elemental real(wp) function gibbs_200(sa, t, p)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: sa, t, p
      gibbs_200 = g_ss(sa, t, p) + (c0 + c1*t)/sa
   end function gibbs_200

   elemental real(wp) function gibbs_110(sa, t, p)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: sa, t, p
      gibbs_110 = g_st(sa, t, p) + (log(sa*(1/teos10_su)) + 1)*c1
   end function gibbs_110

   elemental real(wp) function gibbs_020(sa, t, p)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: sa, t, p
      gibbs_020 = g_tt(sa, t, p)
   end function gibbs_020

   elemental real(wp) function gibbs_101(sa, t, p)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: sa, t, p
      gibbs_101 = g_sp(sa, t, p)*per_pa
   end function gibbs_101

   elemental real(wp) function gibbs_011(sa, t, p)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: sa, t, p
      gibbs_011 = g_tp(sa, t, p)*per_pa
   end function gibbs_011

   elemental real(wp) function gibbs_002(sa, t, p)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: sa, t, p
      gibbs_002 = g_pp(sa, t, p)*per_pa**2
   end function gibbs_002

   elemental real(wp) function rho_t_exact(sa, t, p)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: sa, t, p
      rho_t_exact = 1/specvol_t_exact(sa, t, p)
   end function rho_t_exact

   elemental real(wp) function specvol_t_exact(sa, t, p)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: sa, t, p
      specvol_t_exact = g_p(sa, t, p)*per_pa
   end function specvol_t_exact

   elemental real(wp) function enthalpy_t_exact(sa, t, p)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: sa, t, p
      enthalpy_t_exact = enthalpy(sa, t, p)
   end function enthalpy_t_exact

   elemental real(wp) function sound_speed_t_exact(sa, t, p)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: sa, t, p
      real(wp) :: tt
      tt = g_tt(sa, t, p)
      sound_speed_t_exact = g_p(sa, t, p) &
         *sqrt(tt/(g_tp(sa, t, p)**2 - tt*g_pp(sa, t, p)))
   end function sound_speed_t_exact

end module eosf_gibbs
