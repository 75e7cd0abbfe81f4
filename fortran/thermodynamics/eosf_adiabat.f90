!> The Gibbs function g at Absolute Salinity s, Conservative Temperature t
!> and sea pressure p. Derivatives by pressure are per Pa.
!>
!> They follow from three identities. Potential enthalpy h(s, pt) is cp0*t;
!> g_t is the same at both ends of a parcel's adiabat; volume is g_p.
module eosf_adiabat
   use eosf_constants, only: wp, pa_per_dbar, pivot
   use eosf_gibbs, only: rho_t_exact, specvol_t_exact
   use eosf_gibbs_terms, only: volume_excess, g_st, g_tt, g_sp, g_tp, &
      g_pp, g_sst, g_ssp, g_stt, g_stp, g_spp, g_ttt, g_ttp, g_tpp
   use eosf_teos10, only: pt_from_ct, t_from_ct, t_from_pt, &
      pt_slopes, pt_curvature
   implicit none
   private
   public :: rho, rho_anomaly, specvol_anomaly, rho_alpha_beta
   public :: rho_first_derivatives, rho_second_derivatives, in_situ

contains

   elemental real(wp) function rho(s, t, p)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: s, t, p
      rho = rho_t_exact(s, t_from_ct(s, t, p), p)
   end function rho

   elemental real(wp) function volume_less_pivot(s, t, p)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: s, t, p
      volume_less_pivot = volume_excess(s, t_from_ct(s, t, p), p)
   end function volume_less_pivot

   elemental real(wp) function rho_anomaly(s, t, p, rho_ref)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: s, t, p, rho_ref
      real(wp) :: excess
      excess = volume_less_pivot(s, t, p)
      rho_anomaly = (pivot - rho_ref) - pivot*excess/(excess + 1/pivot)
   end function rho_anomaly

   elemental real(wp) function specvol_anomaly(s, t, p, specvol_ref)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: s, t, p, specvol_ref
      specvol_anomaly = volume_less_pivot(s, t, p) + (1/pivot - specvol_ref)
   end function specvol_anomaly

   elemental subroutine rho_alpha_beta(s, t, p, rho, alpha, beta)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: s, t, p
      real(wp), intent(out) :: rho, alpha, beta
      real(wp) :: v, v_s, v_t, v_p
      call volume_slopes(s, t, p, v, v_s, v_t, v_p)
      rho = 1/v
      alpha = rho*v_t
      beta = -rho*v_s
   end subroutine rho_alpha_beta

   elemental subroutine rho_first_derivatives( &
      s, t, p, rho_s, rho_t, rho_p)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: s, t, p
      real(wp), intent(out) :: rho_s, rho_t
      real(wp), intent(out), optional :: rho_p
      real(wp) :: v, v_s, v_t, v_p
      call volume_slopes(s, t, p, v, v_s, v_t, v_p)
      rho_s = -v_s/v**2
      rho_t = -v_t/v**2
      if (present(rho_p)) rho_p = -v_p/v**2
   end subroutine rho_first_derivatives

   !> Potential temperature, and in-situ temperature x with its slopes by
   !> s, t and p (per dbar).
   elemental subroutine in_situ(s, t, p, pt, x, x_s, x_t, x_p)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: s, t, p
      real(wp), intent(out) :: pt, x, x_s, x_t, x_p
      real(wp) :: pt_s, pt_t, top, per_here

      pt = pt_from_ct(s, t)
      x = t_from_pt(s, pt, p)
      call pt_slopes(s, pt, pt_s, pt_t)
      top = g_tt(s, pt, 0*p)
      per_here = 1/g_tt(s, x, p)
      x_s = (top*pt_s + g_st(s, pt, 0*p) - g_st(s, x, p))*per_here
      x_t = top*pt_t*per_here
      x_p = -g_tp(s, x, p)*per_here
   end subroutine in_situ

   elemental subroutine volume_slopes(s, t, p, v, v_s, v_t, v_p)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: s, t, p
      real(wp), intent(out) :: v, v_s, v_t, v_p
      real(wp), parameter :: per_pa = 1/pa_per_dbar
      real(wp) :: pt, x, x_s, x_t, x_p, tp

      call in_situ(s, t, p, pt, x, x_s, x_t, x_p)
      tp = g_tp(s, x, p)
      v = specvol_t_exact(s, x, p)
      v_s = (g_sp(s, x, p) + tp*x_s)*per_pa
      v_t = tp*x_t*per_pa
      v_p = (g_pp(s, x, p) + tp*x_p)*per_pa**2
   end subroutine volume_slopes

   elemental subroutine rho_second_derivatives( &
      s, t, p, ss, st, tt, sp, tp)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: s, t, p
      real(wp), intent(out) :: ss, st, tt, sp, tp
      real(wp), parameter :: per_pa = 1/pa_per_dbar
      real(wp) :: pt, x, x_s, x_t, x_p, pt_s, pt_t, v, v_s, v_t, v_p
      real(wp) :: top, stt, ttt, ttp, stp, tpp, heating, mixed

      call in_situ(s, t, p, pt, x, x_s, x_t, x_p)
      call pt_slopes(s, pt, pt_s, pt_t)
      call pt_curvature(s, pt, ss, st, tt)
      ! Those of g_t at the surface.
      top = g_tt(s, pt, 0*p)
      stt = g_stt(s, pt, 0*p)
      ttt = g_ttt(s, pt, 0*p)
      ss = top*ss + g_sst(s, pt, 0*p) + (2*stt + ttt*pt_s)*pt_s
      st = top*st + (stt + ttt*pt_s)*pt_t
      tt = top*tt + ttt*pt_t**2
      ! Those of in-situ temperature, times g_tt.
      stt = g_stt(s, x, p)
      ttt = g_ttt(s, x, p)
      ttp = g_ttp(s, x, p)
      stp = g_stp(s, x, p)
      ss = ss - g_sst(s, x, p) - (2*stt + ttt*x_s)*x_s
      st = st - (stt + ttt*x_s)*x_t
      tt = tt - ttt*x_t**2
      mixed = stp + ttp*x_s
      sp = -mixed - (stt + ttt*x_s)*x_p
      tp = -(ttp + ttt*x_p)*x_t
      ! Those of g_p.
      tpp = g_tpp(s, x, p)
      ss = g_ssp(s, x, p) + (stp + mixed)*x_s - x_p*ss
      st = mixed*x_t - x_p*st
      tt = ttp*x_t**2 - x_p*tt
      sp = g_spp(s, x, p) + tpp*x_s + mixed*x_p - x_p*sp
      tp = (tpp + ttp*x_p)*x_t - x_p*tp
      ! And of its inverse.
      heating = g_tp(s, x, p)
      v = specvol_t_exact(s, x, p)*pa_per_dbar
      v_s = g_sp(s, x, p) + heating*x_s
      v_t = heating*x_t
      v_p = g_pp(s, x, p) + heating*x_p
      ss = (2*v_s*v_s/v - ss)/(per_pa*v**2)
      st = (2*v_s*v_t/v - st)/(per_pa*v**2)
      tt = (2*v_t*v_t/v - tt)/(per_pa*v**2)
      sp = (2*v_s*v_p/v - sp)/v**2
      tp = (2*v_t*v_p/v - tp)/v**2
   end subroutine rho_second_derivatives

end module eosf_adiabat
