! Generated from fortran/thermodynamics/eosf_adiabat.f90.
! Change that, and run `make generate`.
module eosf_adiabat_rows
   use eosf_constants, only: wp, pa_per_dbar, pivot
   use eosf_gibbs_rows, only: rho_t_exact, specvol_t_exact
   use eosf_gibbs_terms_rows, only: volume_excess, g_st, g_tt, g_sp, &
      g_tp, g_pp, g_sst, g_ssp, g_stt, g_stp, g_spp, g_ttt, g_ttp, &
      g_tpp
   use eosf_teos10_rows, only: pt_from_ct, t_from_ct, t_from_pt, &
      pt_slopes, pt_curvature
   implicit none
   private
   public :: rho, volume_less_pivot, rho_anomaly, specvol_anomaly, &
      rho_alpha_beta, in_situ, volume_slopes, rho_second_derivatives
contains

   pure function rho(n, s, t, p)
      integer, intent(in) :: n
      real(wp) :: rho(n)
      real(wp), intent(in), dimension(n) :: s, t, p
      rho = rho_t_exact(n, s, t_from_ct(n, s, t, p), p)
   end function rho

   pure function volume_less_pivot(n, s, t, p)
      integer, intent(in) :: n
      real(wp) :: volume_less_pivot(n)
      real(wp), intent(in), dimension(n) :: s, t, p
      volume_less_pivot = volume_excess(n, s, t_from_ct(n, s, t, p), &
         p)
   end function volume_less_pivot

   pure function rho_anomaly(n, s, t, p, rho_ref)
      integer, intent(in) :: n
      real(wp) :: rho_anomaly(n)
      real(wp), intent(in), dimension(n) :: s, t, p, rho_ref
      real(wp), dimension(n) :: excess
      excess = volume_less_pivot(n, s, t, p)
      rho_anomaly = (pivot - rho_ref) - pivot*excess/(excess &
         + 1/pivot)
   end function rho_anomaly

   pure function specvol_anomaly(n, s, t, p, specvol_ref)
      integer, intent(in) :: n
      real(wp) :: specvol_anomaly(n)
      real(wp), intent(in), dimension(n) :: s, t, p, specvol_ref
      specvol_anomaly = volume_less_pivot(n, s, t, p) + (1/pivot &
         - specvol_ref)
   end function specvol_anomaly

   pure subroutine rho_alpha_beta(n, s, t, p, rho, alpha, beta)
      integer, intent(in) :: n
      real(wp), intent(in), dimension(n) :: s, t, p
      real(wp), intent(out), dimension(n) :: rho, alpha, beta
      real(wp), dimension(n) :: v, v_s, v_t, v_p
      call volume_slopes(n, s, t, p, v, v_s, v_t, v_p)
      rho = 1/v
      alpha = rho*v_t
      beta = -rho*v_s
   end subroutine rho_alpha_beta

   pure subroutine in_situ(n, s, t, p, pt, x, x_s, x_t, x_p)
      integer, intent(in) :: n
      real(wp), intent(in), dimension(n) :: s, t, p
      real(wp), intent(out), dimension(n) :: pt, x, x_s, x_t, x_p
      real(wp), dimension(n) :: pt_s, pt_t, top, per_here
      pt = pt_from_ct(n, s, t)
      x = t_from_pt(n, s, pt, p)
      call pt_slopes(n, s, pt, pt_s, pt_t)
      top = g_tt(n, s, pt, 0*p)
      per_here = 1/g_tt(n, s, x, p)
      x_s = (top*pt_s + g_st(n, s, pt, 0*p) - g_st(n, s, x, &
         p))*per_here
      x_t = top*pt_t*per_here
      x_p = -g_tp(n, s, x, p)*per_here
   end subroutine in_situ

   pure subroutine volume_slopes(n, s, t, p, v, v_s, v_t, v_p)
      integer, intent(in) :: n
      real(wp), intent(in), dimension(n) :: s, t, p
      real(wp), intent(out), dimension(n) :: v, v_s, v_t, v_p
      real(wp), parameter :: per_pa = 1/pa_per_dbar
      real(wp), dimension(n) :: pt, x, x_s, x_t, x_p, tp
      call in_situ(n, s, t, p, pt, x, x_s, x_t, x_p)
      tp = g_tp(n, s, x, p)
      v = specvol_t_exact(n, s, x, p)
      v_s = (g_sp(n, s, x, p) + tp*x_s)*per_pa
      v_t = tp*x_t*per_pa
      v_p = (g_pp(n, s, x, p) + tp*x_p)*per_pa**2
   end subroutine volume_slopes

   pure subroutine rho_second_derivatives(n, s, t, p, ss, st, tt, sp, &
      tp)
      integer, intent(in) :: n
      real(wp), intent(in), dimension(n) :: s, t, p
      real(wp), intent(out), dimension(n) :: ss, st, tt, sp, tp
      real(wp), parameter :: per_pa = 1/pa_per_dbar
      real(wp), dimension(n) :: pt, x, x_s, x_t, x_p, pt_s, pt_t, v, &
         v_s, v_t, v_p
      real(wp), dimension(n) :: top, stt, ttt, ttp, stp, tpp, heating, &
         mixed
      call in_situ(n, s, t, p, pt, x, x_s, x_t, x_p)
      call pt_slopes(n, s, pt, pt_s, pt_t)
      call pt_curvature(n, s, pt, ss, st, tt)
      top = g_tt(n, s, pt, 0*p)
      stt = g_stt(n, s, pt, 0*p)
      ttt = g_ttt(n, s, pt, 0*p)
      ss = top*ss + g_sst(n, s, pt, 0*p) + (2*stt + ttt*pt_s)*pt_s
      st = top*st + (stt + ttt*pt_s)*pt_t
      tt = top*tt + ttt*pt_t**2
      stt = g_stt(n, s, x, p)
      ttt = g_ttt(n, s, x, p)
      ttp = g_ttp(n, s, x, p)
      stp = g_stp(n, s, x, p)
      ss = ss - g_sst(n, s, x, p) - (2*stt + ttt*x_s)*x_s
      st = st - (stt + ttt*x_s)*x_t
      tt = tt - ttt*x_t**2
      mixed = stp + ttp*x_s
      sp = -mixed - (stt + ttt*x_s)*x_p
      tp = -(ttp + ttt*x_p)*x_t
      tpp = g_tpp(n, s, x, p)
      ss = g_ssp(n, s, x, p) + (stp + mixed)*x_s - x_p*ss
      st = mixed*x_t - x_p*st
      tt = ttp*x_t**2 - x_p*tt
      sp = g_spp(n, s, x, p) + tpp*x_s + mixed*x_p - x_p*sp
      tp = (tpp + ttp*x_p)*x_t - x_p*tp
      heating = g_tp(n, s, x, p)
      v = specvol_t_exact(n, s, x, p)*pa_per_dbar
      v_s = g_sp(n, s, x, p) + heating*x_s
      v_t = heating*x_t
      v_p = g_pp(n, s, x, p) + heating*x_p
      ss = (2*v_s*v_s/v - ss)/(per_pa*v**2)
      st = (2*v_s*v_t/v - st)/(per_pa*v**2)
      tt = (2*v_t*v_t/v - tt)/(per_pa*v**2)
      sp = (2*v_s*v_p/v - sp)/v**2
      tp = (2*v_t*v_p/v - tp)/v**2
   end subroutine rho_second_derivatives

end module eosf_adiabat_rows
