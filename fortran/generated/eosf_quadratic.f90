! Generated from fortran/equations/quadratic.toml.
! Change that, and run `make generate`.
module eosf_quadratic
   use eosf_base, only: eos_t
   use eosf_constants, only: wp
   use eosf_kernels, only: box_t, traits_t, job_rho, job_rho_excess, &
      job_volume_excess, job_alpha, job_beta, job_kappa, &
      job_expansion, job_slopes, job_gradient, job_curvature, &
      job_rho_layer, job_volume_layer, job_enthalpy
   implicit none
   private
   ! Public, so that no compiler merges them all into `kernel`.
   public :: rho_row, rho_level, rho_excess_row, rho_excess_level, &
      volume_excess_row, volume_excess_level, alpha_row, alpha_level, &
      beta_row, beta_level, kappa_row, kappa_level, expansion_row, &
      expansion_level, slopes_row, slopes_level, gradient_row, &
      gradient_level, curvature_row, rho_layer_row, volume_layer_row, &
      enthalpy_row, pair_row, faces_row, ratio_row
   type, extends(eos_t), public :: equation_t
      real(wp) :: rho0 = 0, s0 = 0, t0 = 0, by_s = 0, by_t = 0, &
         by_p = 0, by_ss = 0, by_st = 0, by_tt = 0, by_sp = 0, &
         by_tp = 0
   contains
      procedure :: kernel, layer_kernel, cell_kernel
   end type equation_t
   type(traits_t), parameter, public :: traits = traits_t(box_t())
   real(wp), parameter :: c1 = -0.0009765625_wp, c2 = 0.0001_wp, &
      c3 = 0.5_wp, c4 = 0.3333333333333333_wp, c5 = 0.2_wp, &
      c6 = 0.14285714285714285_wp, c7 = 0.1111111111111111_wp, &
      c8 = 0.09090909090909091_wp, c9 = 0.07692307692307693_wp, &
      c10 = 0.06666666666666667_wp, c11 = 0.0009765625_wp
contains

   pure subroutine rho_row(n, s_in, t_in, p_in, rho0, s0, t0, by_s, &
      by_t, by_p, by_ss, by_st, by_tt, by_sp, by_tp, rho)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p_in(n), rho0, s0, t0, &
         by_s, by_t, by_p, by_ss, by_st, by_tt, by_sp, by_tp
      real(wp), intent(out) :: rho(n)
      real(wp) :: s, t, p, w1, w2
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p = p_in(i)
         w1 = s - s0
         w2 = t - t0
         rho(i) = rho0 + (by_p*p + 0 + w1*(by_s + by_sp*p + by_ss*w1 &
            + by_st*w2) + w2*(by_t + by_tp*p + by_tt*w2))
      end do
   end subroutine rho_row

   pure subroutine rho_level(n, s_in, t_in, p, rho0, s0, t0, by_s, &
      by_t, by_p, by_ss, by_st, by_tt, by_sp, by_tp, rho)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p, rho0, s0, t0, by_s, &
         by_t, by_p, by_ss, by_st, by_tt, by_sp, by_tp
      real(wp), intent(out) :: rho(n)
      real(wp) :: s, t, w1, w2, w3, w4, w5
      integer :: i
      w1 = by_p*p + 0
      w3 = by_s + by_sp*p
      w5 = by_t + by_tp*p
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w2 = s - s0
         w4 = t - t0
         rho(i) = rho0 + (w1 + w2*(w3 + by_ss*w2 + by_st*w4) + w4*(w5 &
            + by_tt*w4))
      end do
   end subroutine rho_level

   pure subroutine rho_excess_row(n, s_in, t_in, p_in, rho0, s0, t0, &
      by_s, by_t, by_p, by_ss, by_st, by_tt, by_sp, by_tp, excess)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p_in(n), rho0, s0, t0, &
         by_s, by_t, by_p, by_ss, by_st, by_tt, by_sp, by_tp
      real(wp), intent(out) :: excess(n)
      real(wp) :: s, t, p, w1, w2
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p = p_in(i)
         w1 = s - s0
         w2 = t - t0
         excess(i) = rho0 - 1024 + (by_p*p + 0 + w1*(by_s + by_sp*p &
            + by_ss*w1 + by_st*w2) + w2*(by_t + by_tp*p + by_tt*w2))
      end do
   end subroutine rho_excess_row

   pure subroutine rho_excess_level(n, s_in, t_in, p, rho0, s0, t0, &
      by_s, by_t, by_p, by_ss, by_st, by_tt, by_sp, by_tp, excess)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p, rho0, s0, t0, by_s, &
         by_t, by_p, by_ss, by_st, by_tt, by_sp, by_tp
      real(wp), intent(out) :: excess(n)
      real(wp) :: s, t, w1, w2, w3, w4, w5, w6
      integer :: i
      w1 = rho0 - 1024
      w2 = by_p*p + 0
      w4 = by_s + by_sp*p
      w6 = by_t + by_tp*p
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w3 = s - s0
         w5 = t - t0
         excess(i) = w1 + (w2 + w3*(w4 + by_ss*w3 + by_st*w5) + w5*(w6 &
            + by_tt*w5))
      end do
   end subroutine rho_excess_level

   pure subroutine volume_excess_row(n, s_in, t_in, p_in, rho0, s0, &
      t0, by_s, by_t, by_p, by_ss, by_st, by_tt, by_sp, by_tp, excess)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p_in(n), rho0, s0, t0, &
         by_s, by_t, by_p, by_ss, by_st, by_tt, by_sp, by_tp
      real(wp), intent(out) :: excess(n)
      real(wp) :: s, t, p, w1, w2, w3
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p = p_in(i)
         w1 = s - s0
         w2 = t - t0
         w3 = by_p*p + 0 + w1*(by_s + by_sp*p + by_ss*w1 + by_st*w2) &
            + w2*(by_t + by_tp*p + by_tt*w2)
         excess(i) = (rho0 - 1024 + w3)/(rho0 + w3)*c1
      end do
   end subroutine volume_excess_row

   pure subroutine volume_excess_level(n, s_in, t_in, p, rho0, s0, t0, &
      by_s, by_t, by_p, by_ss, by_st, by_tt, by_sp, by_tp, excess)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p, rho0, s0, t0, by_s, &
         by_t, by_p, by_ss, by_st, by_tt, by_sp, by_tp
      real(wp), intent(out) :: excess(n)
      real(wp) :: s, t, w1, w2, w3, w4, w5, w6, w7
      integer :: i
      w1 = rho0 - 1024
      w2 = by_p*p + 0
      w4 = by_s + by_sp*p
      w6 = by_t + by_tp*p
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w3 = s - s0
         w5 = t - t0
         w7 = w2 + w3*(w4 + by_ss*w3 + by_st*w5) + w5*(w6 + by_tt*w5)
         excess(i) = (w1 + w7)/(rho0 + w7)*c1
      end do
   end subroutine volume_excess_level

   pure subroutine alpha_row(n, s_in, t_in, p_in, rho0, s0, t0, by_s, &
      by_t, by_p, by_ss, by_st, by_tt, by_sp, by_tp, alpha)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p_in(n), rho0, s0, t0, &
         by_s, by_t, by_p, by_ss, by_st, by_tt, by_sp, by_tp
      real(wp), intent(out) :: alpha(n)
      real(wp) :: s, t, p, w1, w2, w3
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p = p_in(i)
         w1 = s - s0
         w2 = t - t0
         w3 = by_t + by_tp*p + by_tt*w2
         alpha(i) = -(w1*by_st + (w3 + w2*by_tt))*(1/(rho0 + (by_p*p &
            + 0 + w1*(by_s + by_sp*p + by_ss*w1 + by_st*w2) + w2*w3)))
      end do
   end subroutine alpha_row

   pure subroutine alpha_level(n, s_in, t_in, p, rho0, s0, t0, by_s, &
      by_t, by_p, by_ss, by_st, by_tt, by_sp, by_tp, alpha)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p, rho0, s0, t0, by_s, &
         by_t, by_p, by_ss, by_st, by_tt, by_sp, by_tp
      real(wp), intent(out) :: alpha(n)
      real(wp) :: s, t, w1, w2, w3, w4, w5, w6
      integer :: i
      w2 = by_t + by_tp*p
      w5 = by_p*p + 0
      w6 = by_s + by_sp*p
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w1 = s - s0
         w3 = t - t0
         w4 = w2 + by_tt*w3
         alpha(i) = -(w1*by_st + (w4 + w3*by_tt))*(1/(rho0 + (w5 &
            + w1*(w6 + by_ss*w1 + by_st*w3) + w3*w4)))
      end do
   end subroutine alpha_level

   pure subroutine beta_row(n, s_in, t_in, p_in, rho0, s0, t0, by_s, &
      by_t, by_p, by_ss, by_st, by_tt, by_sp, by_tp, beta)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p_in(n), rho0, s0, t0, &
         by_s, by_t, by_p, by_ss, by_st, by_tt, by_sp, by_tp
      real(wp), intent(out) :: beta(n)
      real(wp) :: s, t, p, w1, w2, w3
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p = p_in(i)
         w1 = s - s0
         w2 = t - t0
         w3 = by_s + by_sp*p + by_ss*w1 + by_st*w2
         beta(i) = (w3 + w1*by_ss)*(1/(rho0 + (by_p*p + 0 + w1*w3 &
            + w2*(by_t + by_tp*p + by_tt*w2))))
      end do
   end subroutine beta_row

   pure subroutine beta_level(n, s_in, t_in, p, rho0, s0, t0, by_s, &
      by_t, by_p, by_ss, by_st, by_tt, by_sp, by_tp, beta)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p, rho0, s0, t0, by_s, &
         by_t, by_p, by_ss, by_st, by_tt, by_sp, by_tp
      real(wp), intent(out) :: beta(n)
      real(wp) :: s, t, w1, w2, w3, w4, w5, w6
      integer :: i
      w1 = by_s + by_sp*p
      w5 = by_p*p + 0
      w6 = by_t + by_tp*p
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w2 = s - s0
         w3 = t - t0
         w4 = w1 + by_ss*w2 + by_st*w3
         beta(i) = (w4 + w2*by_ss)*(1/(rho0 + (w5 + w2*w4 + w3*(w6 &
            + by_tt*w3))))
      end do
   end subroutine beta_level

   pure subroutine kappa_row(n, s_in, t_in, p_in, rho0, s0, t0, by_s, &
      by_t, by_p, by_ss, by_st, by_tt, by_sp, by_tp, rho, kappa)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p_in(n), rho0, s0, t0, &
         by_s, by_t, by_p, by_ss, by_st, by_tt, by_sp, by_tp
      real(wp), intent(out) :: rho(n), kappa(n)
      real(wp) :: s, t, p, w1, w2, w3
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p = p_in(i)
         w1 = s - s0
         w2 = t - t0
         w3 = rho0 + (by_p*p + 0 + w1*(by_s + by_sp*p + by_ss*w1 &
            + by_st*w2) + w2*(by_t + by_tp*p + by_tt*w2))
         rho(i) = w3
         kappa(i) = (by_p + w1*by_sp + w2*by_tp)*c2*(1/w3)
      end do
   end subroutine kappa_row

   pure subroutine kappa_level(n, s_in, t_in, p, rho0, s0, t0, by_s, &
      by_t, by_p, by_ss, by_st, by_tt, by_sp, by_tp, rho, kappa)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p, rho0, s0, t0, by_s, &
         by_t, by_p, by_ss, by_st, by_tt, by_sp, by_tp
      real(wp), intent(out) :: rho(n), kappa(n)
      real(wp) :: s, t, w1, w2, w3, w4, w5, w6
      integer :: i
      w1 = by_p*p + 0
      w3 = by_s + by_sp*p
      w5 = by_t + by_tp*p
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w2 = s - s0
         w4 = t - t0
         w6 = rho0 + (w1 + w2*(w3 + by_ss*w2 + by_st*w4) + w4*(w5 &
            + by_tt*w4))
         rho(i) = w6
         kappa(i) = (by_p + w2*by_sp + w4*by_tp)*c2*(1/w6)
      end do
   end subroutine kappa_level

   pure subroutine expansion_row(n, s_in, t_in, p_in, rho0, s0, t0, &
      by_s, by_t, by_p, by_ss, by_st, by_tt, by_sp, by_tp, rho, alpha, &
      beta)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p_in(n), rho0, s0, t0, &
         by_s, by_t, by_p, by_ss, by_st, by_tt, by_sp, by_tp
      real(wp), intent(out) :: rho(n), alpha(n), beta(n)
      real(wp) :: s, t, p, w1, w2, w3, w4, w5, w6
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p = p_in(i)
         w1 = s - s0
         w2 = t - t0
         w3 = by_s + by_sp*p + by_ss*w1 + by_st*w2
         w4 = by_t + by_tp*p + by_tt*w2
         w5 = rho0 + (by_p*p + 0 + w1*w3 + w2*w4)
         rho(i) = w5
         w6 = 1/w5
         alpha(i) = -(w1*by_st + (w4 + w2*by_tt))*w6
         beta(i) = (w3 + w1*by_ss)*w6
      end do
   end subroutine expansion_row

   pure subroutine expansion_level(n, s_in, t_in, p, rho0, s0, t0, &
      by_s, by_t, by_p, by_ss, by_st, by_tt, by_sp, by_tp, rho, alpha, &
      beta)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p, rho0, s0, t0, by_s, &
         by_t, by_p, by_ss, by_st, by_tt, by_sp, by_tp
      real(wp), intent(out) :: rho(n), alpha(n), beta(n)
      real(wp) :: s, t, w1, w2, w3, w4, w5, w6, w7, w8, w9
      integer :: i
      w1 = by_p*p + 0
      w3 = by_s + by_sp*p
      w6 = by_t + by_tp*p
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w2 = s - s0
         w4 = t - t0
         w5 = w3 + by_ss*w2 + by_st*w4
         w7 = w6 + by_tt*w4
         w8 = rho0 + (w1 + w2*w5 + w4*w7)
         rho(i) = w8
         w9 = 1/w8
         alpha(i) = -(w2*by_st + (w7 + w4*by_tt))*w9
         beta(i) = (w5 + w2*by_ss)*w9
      end do
   end subroutine expansion_level

   pure subroutine slopes_row(n, s_in, t_in, p_in, s0, t0, by_s, by_t, &
      by_ss, by_st, by_tt, by_sp, by_tp, rho_s, rho_t)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p_in(n), s0, t0, by_s, &
         by_t, by_ss, by_st, by_tt, by_sp, by_tp
      real(wp), intent(out) :: rho_s(n), rho_t(n)
      real(wp) :: s, t, p, w1, w2
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p = p_in(i)
         w1 = s - s0
         w2 = t - t0
         rho_s(i) = by_s + by_sp*p + by_ss*w1 + by_st*w2 + w1*by_ss
         rho_t(i) = w1*by_st + (by_t + by_tp*p + by_tt*w2 + w2*by_tt)
      end do
   end subroutine slopes_row

   pure subroutine slopes_level(n, s_in, t_in, p, s0, t0, by_s, by_t, &
      by_ss, by_st, by_tt, by_sp, by_tp, rho_s, rho_t)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p, s0, t0, by_s, by_t, &
         by_ss, by_st, by_tt, by_sp, by_tp
      real(wp), intent(out) :: rho_s(n), rho_t(n)
      real(wp) :: s, t, w1, w2, w3, w4
      integer :: i
      w1 = by_s + by_sp*p
      w4 = by_t + by_tp*p
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w2 = s - s0
         w3 = t - t0
         rho_s(i) = w1 + by_ss*w2 + by_st*w3 + w2*by_ss
         rho_t(i) = w2*by_st + (w4 + by_tt*w3 + w3*by_tt)
      end do
   end subroutine slopes_level

   pure subroutine gradient_row(n, s_in, t_in, p_in, rho0, s0, t0, &
      by_s, by_t, by_p, by_ss, by_st, by_tt, by_sp, by_tp, rho_s, &
      rho_t, rho_p, rho)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p_in(n), rho0, s0, t0, &
         by_s, by_t, by_p, by_ss, by_st, by_tt, by_sp, by_tp
      real(wp), intent(out) :: rho_s(n), rho_t(n), rho_p(n), rho(n)
      real(wp) :: s, t, p, w1, w2, w3, w4
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p = p_in(i)
         w1 = s - s0
         w2 = t - t0
         w3 = by_s + by_sp*p + by_ss*w1 + by_st*w2
         rho_s(i) = w3 + w1*by_ss
         w4 = by_t + by_tp*p + by_tt*w2
         rho_t(i) = w1*by_st + (w4 + w2*by_tt)
         rho_p(i) = (by_p + w1*by_sp + w2*by_tp)*c2
         rho(i) = rho0 + (by_p*p + 0 + w1*w3 + w2*w4)
      end do
   end subroutine gradient_row

   pure subroutine gradient_level(n, s_in, t_in, p, rho0, s0, t0, &
      by_s, by_t, by_p, by_ss, by_st, by_tt, by_sp, by_tp, rho_s, &
      rho_t, rho_p, rho)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p, rho0, s0, t0, by_s, &
         by_t, by_p, by_ss, by_st, by_tt, by_sp, by_tp
      real(wp), intent(out) :: rho_s(n), rho_t(n), rho_p(n), rho(n)
      real(wp) :: s, t, w1, w2, w3, w4, w5, w6, w7
      integer :: i
      w1 = by_s + by_sp*p
      w5 = by_t + by_tp*p
      w7 = by_p*p + 0
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w2 = s - s0
         w3 = t - t0
         w4 = w1 + by_ss*w2 + by_st*w3
         rho_s(i) = w4 + w2*by_ss
         w6 = w5 + by_tt*w3
         rho_t(i) = w2*by_st + (w6 + w3*by_tt)
         rho_p(i) = (by_p + w2*by_sp + w3*by_tp)*c2
         rho(i) = rho0 + (w7 + w2*w4 + w3*w6)
      end do
   end subroutine gradient_level

   pure subroutine curvature_row(n, s_in, by_ss, by_st, by_tt, by_sp, &
      by_tp, ss, st, tt, sp, tp)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), by_ss, by_st, by_tt, by_sp, &
         by_tp
      real(wp), intent(out) :: ss(n), st(n), tt(n), sp(n), tp(n)
      real(wp) :: s
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         ss(i) = by_ss + by_ss
         st(i) = by_st
         tt(i) = by_tt + by_tt
         sp(i) = by_sp*c2
         tp(i) = by_tp*c2
      end do
   end subroutine curvature_row

   pure subroutine rho_layer_row(n, s_in, t_in, p1_in, p2_in, rho0, &
      s0, t0, by_s, by_t, by_p, by_ss, by_st, by_tt, by_sp, by_tp, &
      mean, moment)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p1_in(n), p2_in(n), &
         rho0, s0, t0, by_s, by_t, by_p, by_ss, by_st, by_tt, by_sp, &
         by_tp
      real(wp), intent(out) :: mean(n), moment(n)
      real(wp) :: s, t, p1, p2, w1, w2, w3, w4
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p1 = p1_in(i)
         p2 = p2_in(i)
         w1 = (p1 + p2)*c3
         w2 = s - s0
         w3 = t - t0
         w4 = rho0 - 1024 + (by_p*w1 + w2*(by_s + by_sp*w1 + by_ss*w2 &
            + by_st*w3) + w3*(by_t + by_tp*w1 + by_tt*w3))
         mean(i) = w4
         moment(i) = w4 - (by_p + w2*by_sp + w3*by_tp)*((p2 &
            - p1)*c3)*c4
      end do
   end subroutine rho_layer_row

   pure subroutine volume_layer_row(n, s_in, t_in, p1_in, p2_in, rho0, &
      s0, t0, by_s, by_t, by_p, by_ss, by_st, by_tt, by_sp, by_tp, &
      mean, moment)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p1_in(n), p2_in(n), &
         rho0, s0, t0, by_s, by_t, by_p, by_ss, by_st, by_tt, by_sp, &
         by_tp
      real(wp), intent(out) :: mean(n), moment(n)
      real(wp) :: s, t, p1, p2, w1, w2, w3, w4, w5, w6, w7, w8, w9, &
         w10, w11, w12
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p1 = p1_in(i)
         p2 = p2_in(i)
         w1 = (p1 + p2)*c3
         w2 = s - s0
         w3 = t - t0
         w4 = by_p*w1 + w2*(by_s + by_sp*w1 + by_ss*w2 + by_st*w3) &
            + w3*(by_t + by_tp*w1 + by_tt*w3)
         w5 = 1/(rho0 + w4)
         w6 = (rho0 - 1024 + w4)*c1*w5
         w7 = by_p + w2*by_sp + w3*by_tp
         w8 = (p2 - p1)*c3
         w9 = w8*(w7*w5)
         w10 = w9*w9
         w11 = (w7*c1 - w6*w7)*w5*w8*(c4 + w10*(c5 + w10*(c6 + w10*(c7 &
            + w10*(c8 + w10*(c9 + w10*c10))))))
         w12 = w6 - w11*w9
         mean(i) = w12
         moment(i) = w12 - w11
      end do
   end subroutine volume_layer_row

   pure subroutine enthalpy_row(n, s_in, t_in, p1_in, p2_in, rho0, s0, &
      t0, by_s, by_t, by_p, by_ss, by_st, by_tt, by_sp, by_tp, &
      enthalpy)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p1_in(n), p2_in(n), &
         rho0, s0, t0, by_s, by_t, by_p, by_ss, by_st, by_tt, by_sp, &
         by_tp
      real(wp), intent(out) :: enthalpy(n)
      real(wp) :: s, t, p1, p2, w1, w2, w3, w4, w5, w6, w7, w8, w9, &
         w10, w11
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p1 = p1_in(i)
         p2 = p2_in(i)
         w1 = (p1 + p2)*c3
         w2 = s - s0
         w3 = t - t0
         w4 = by_p*w1 + w2*(by_s + by_sp*w1 + by_ss*w2 + by_st*w3) &
            + w3*(by_t + by_tp*w1 + by_tt*w3)
         w5 = 1/(rho0 + w4)
         w6 = (rho0 - 1024 + w4)*c1*w5
         w7 = by_p + w2*by_sp + w3*by_tp
         w8 = p2 - p1
         w9 = w8*c3
         w10 = w9*(w7*w5)
         w11 = w10*w10
         enthalpy(i) = (w6 - (w7*c1 - w6*w7)*w5*w9*(c4 + w11*(c5 &
            + w11*(c6 + w11*(c7 + w11*(c8 + w11*(c9 &
            + w11*c10))))))*w10 + c11)*w8*10000
      end do
   end subroutine enthalpy_row

   pure subroutine kernel(self, job, n, np, s, t, p, x1, x2, x3, x4, &
      x5)
      class(equation_t), intent(in) :: self
      integer, intent(in) :: job, n, np
      real(wp), intent(in) :: s(n), t(n), p(np)
      real(wp), intent(out) :: x1(n)
      real(wp), intent(out), dimension(n), optional :: x2, x3, x4, x5
      select case (job)
      case (job_rho)
         if (np == n) then
            call rho_row(n, s, t, p, self%rho0, self%s0, self%t0, &
               self%by_s, self%by_t, self%by_p, self%by_ss, &
               self%by_st, self%by_tt, self%by_sp, self%by_tp, x1)
         else
            call rho_level(n, s, t, p(1), self%rho0, self%s0, self%t0, &
               self%by_s, self%by_t, self%by_p, self%by_ss, &
               self%by_st, self%by_tt, self%by_sp, self%by_tp, x1)
         end if
      case (job_rho_excess)
         if (np == n) then
            call rho_excess_row(n, s, t, p, self%rho0, self%s0, &
               self%t0, self%by_s, self%by_t, self%by_p, self%by_ss, &
               self%by_st, self%by_tt, self%by_sp, self%by_tp, x1)
         else
            call rho_excess_level(n, s, t, p(1), self%rho0, self%s0, &
               self%t0, self%by_s, self%by_t, self%by_p, self%by_ss, &
               self%by_st, self%by_tt, self%by_sp, self%by_tp, x1)
         end if
      case (job_volume_excess)
         if (np == n) then
            call volume_excess_row(n, s, t, p, self%rho0, self%s0, &
               self%t0, self%by_s, self%by_t, self%by_p, self%by_ss, &
               self%by_st, self%by_tt, self%by_sp, self%by_tp, x1)
         else
            call volume_excess_level(n, s, t, p(1), self%rho0, &
               self%s0, self%t0, self%by_s, self%by_t, self%by_p, &
               self%by_ss, self%by_st, self%by_tt, self%by_sp, &
               self%by_tp, x1)
         end if
      case (job_alpha)
         if (np == n) then
            call alpha_row(n, s, t, p, self%rho0, self%s0, self%t0, &
               self%by_s, self%by_t, self%by_p, self%by_ss, &
               self%by_st, self%by_tt, self%by_sp, self%by_tp, x1)
         else
            call alpha_level(n, s, t, p(1), self%rho0, self%s0, &
               self%t0, self%by_s, self%by_t, self%by_p, self%by_ss, &
               self%by_st, self%by_tt, self%by_sp, self%by_tp, x1)
         end if
      case (job_beta)
         if (np == n) then
            call beta_row(n, s, t, p, self%rho0, self%s0, self%t0, &
               self%by_s, self%by_t, self%by_p, self%by_ss, &
               self%by_st, self%by_tt, self%by_sp, self%by_tp, x1)
         else
            call beta_level(n, s, t, p(1), self%rho0, self%s0, &
               self%t0, self%by_s, self%by_t, self%by_p, self%by_ss, &
               self%by_st, self%by_tt, self%by_sp, self%by_tp, x1)
         end if
      case (job_kappa)
         if (np == n) then
            call kappa_row(n, s, t, p, self%rho0, self%s0, self%t0, &
               self%by_s, self%by_t, self%by_p, self%by_ss, &
               self%by_st, self%by_tt, self%by_sp, self%by_tp, x1, x2)
         else
            call kappa_level(n, s, t, p(1), self%rho0, self%s0, &
               self%t0, self%by_s, self%by_t, self%by_p, self%by_ss, &
               self%by_st, self%by_tt, self%by_sp, self%by_tp, x1, x2)
         end if
      case (job_expansion)
         if (np == n) then
            call expansion_row(n, s, t, p, self%rho0, self%s0, &
               self%t0, self%by_s, self%by_t, self%by_p, self%by_ss, &
               self%by_st, self%by_tt, self%by_sp, self%by_tp, x1, x2, &
               x3)
         else
            call expansion_level(n, s, t, p(1), self%rho0, self%s0, &
               self%t0, self%by_s, self%by_t, self%by_p, self%by_ss, &
               self%by_st, self%by_tt, self%by_sp, self%by_tp, x1, x2, &
               x3)
         end if
      case (job_slopes)
         if (np == n) then
            call slopes_row(n, s, t, p, self%s0, self%t0, self%by_s, &
               self%by_t, self%by_ss, self%by_st, self%by_tt, &
               self%by_sp, self%by_tp, x1, x2)
         else
            call slopes_level(n, s, t, p(1), self%s0, self%t0, &
               self%by_s, self%by_t, self%by_ss, self%by_st, &
               self%by_tt, self%by_sp, self%by_tp, x1, x2)
         end if
      case (job_gradient)
         if (np == n) then
            call gradient_row(n, s, t, p, self%rho0, self%s0, self%t0, &
               self%by_s, self%by_t, self%by_p, self%by_ss, &
               self%by_st, self%by_tt, self%by_sp, self%by_tp, x1, x2, &
               x3, x4)
         else
            call gradient_level(n, s, t, p(1), self%rho0, self%s0, &
               self%t0, self%by_s, self%by_t, self%by_p, self%by_ss, &
               self%by_st, self%by_tt, self%by_sp, self%by_tp, x1, x2, &
               x3, x4)
         end if
      case (job_curvature)
         call curvature_row(n, s, self%by_ss, self%by_st, self%by_tt, &
            self%by_sp, self%by_tp, x1, x2, x3, x4, x5)
      case default
         x1 = self%unknown_job()
      end select
   end subroutine kernel

   pure subroutine layer_kernel(self, job, n, s, t, p1, p2, x1, x2)
      class(equation_t), intent(in) :: self
      integer, intent(in) :: job, n
      real(wp), intent(in) :: s(n), t(n), p1(n), p2(n)
      real(wp), intent(out) :: x1(n)
      real(wp), intent(out), optional :: x2(n)
      select case (job)
      case (job_rho_layer)
         call rho_layer_row(n, s, t, p1, p2, self%rho0, self%s0, &
            self%t0, self%by_s, self%by_t, self%by_p, self%by_ss, &
            self%by_st, self%by_tt, self%by_sp, self%by_tp, x1, x2)
      case (job_volume_layer)
         call volume_layer_row(n, s, t, p1, p2, self%rho0, self%s0, &
            self%t0, self%by_s, self%by_t, self%by_p, self%by_ss, &
            self%by_st, self%by_tt, self%by_sp, self%by_tp, x1, x2)
      case (job_enthalpy)
         call enthalpy_row(n, s, t, p1, p2, self%rho0, self%s0, &
            self%t0, self%by_s, self%by_t, self%by_p, self%by_ss, &
            self%by_st, self%by_tt, self%by_sp, self%by_tp, x1)
      case default
         x1 = self%unknown_job()
      end select
   end subroutine layer_kernel

   pure subroutine pair_row(n, s_in, t_in, p_in, rho0, s0, t0, by_s, &
      by_t, by_p, by_ss, by_st, by_tt, by_sp, by_tp, rho, pden)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p_in(n), rho0, s0, t0, &
         by_s, by_t, by_p, by_ss, by_st, by_tt, by_sp, by_tp
      real(wp), intent(out) :: rho(n), pden(n)
      real(wp) :: s, t, p, w1, w2, w3, w4, w5
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p = p_in(i)
         w1 = s - s0
         w2 = by_ss*w1
         w3 = t - t0
         w4 = by_st*w3
         w5 = by_tt*w3
         rho(i) = rho0 + (by_p*p + 0 + w1*(by_s + by_sp*p + w2 + w4) &
            + w3*(by_t + by_tp*p + w5))
         pden(i) = rho0 + (w1*(by_s + w2 + w4) + w3*(by_t + w5))
      end do
   end subroutine pair_row

   pure subroutine faces_row(n, s_in, t_in, p_in, p_below_in, &
      p_above_in, rho0, s0, t0, by_s, by_t, by_p, by_ss, by_st, by_tt, &
      by_sp, by_tp, rho, pden, below, above)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p_in(n), &
         p_below_in(n), p_above_in(n), rho0, s0, t0, by_s, by_t, by_p, &
         by_ss, by_st, by_tt, by_sp, by_tp
      real(wp), intent(out) :: rho(n), pden(n), below(n), above(n)
      real(wp) :: s, t, p, p_below, p_above, w1, w2, w3, w4, w5
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p = p_in(i)
         p_below = p_below_in(i)
         p_above = p_above_in(i)
         w1 = s - s0
         w2 = by_ss*w1
         w3 = t - t0
         w4 = by_st*w3
         w5 = by_tt*w3
         rho(i) = rho0 + (by_p*p + 0 + w1*(by_s + by_sp*p + w2 + w4) &
            + w3*(by_t + by_tp*p + w5))
         pden(i) = rho0 + (w1*(by_s + w2 + w4) + w3*(by_t + w5))
         below(i) = rho0 + (by_p*p_below + w1*(by_s + by_sp*p_below &
            + w2 + w4) + w3*(by_t + by_tp*p_below + w5))
         above(i) = rho0 + (by_p*p_above + w1*(by_s + by_sp*p_above &
            + w2 + w4) + w3*(by_t + by_tp*p_above + w5))
      end do
   end subroutine faces_row

   pure subroutine ratio_row(n, s_in, t_in, p_in, s0, t0, by_s, by_t, &
      by_ss, by_st, by_tt, by_sp, by_tp, ratio)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p_in(n), s0, t0, by_s, &
         by_t, by_ss, by_st, by_tt, by_sp, by_tp
      real(wp), intent(out) :: ratio(n)
      real(wp) :: s, t, p, w1, w2
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p = p_in(i)
         w1 = s - s0
         w2 = t - t0
         ratio(i) = -(w1*by_st + (by_t + by_tp*p + by_tt*w2 &
            + w2*by_tt))/(by_s + by_sp*p + by_ss*w1 + by_st*w2 &
            + w1*by_ss)
      end do
   end subroutine ratio_row

   pure subroutine cell_kernel(self, n, s, t, p, rho, pden, p_below, &
      p_above, below, above, ratio)
      class(equation_t), intent(in) :: self
      include "eosf_cell_arguments.inc"
      associate (unused => self%is_limited)
   end associate
   if (present(ratio)) call ratio_row(n, s, t, p, self%s0, self%t0, &
      self%by_s, self%by_t, self%by_ss, self%by_st, self%by_tt, &
      self%by_sp, self%by_tp, ratio)
   if (present(below)) then
      call faces_row(n, s, t, p, p_below, p_above, self%rho0, self%s0, &
         self%t0, self%by_s, self%by_t, self%by_p, self%by_ss, &
         self%by_st, self%by_tt, self%by_sp, self%by_tp, rho, pden, &
         below, above)
   else
      call pair_row(n, s, t, p, self%rho0, self%s0, self%t0, &
         self%by_s, self%by_t, self%by_p, self%by_ss, self%by_st, &
         self%by_tt, self%by_sp, self%by_tp, rho, pden)
   end if
end subroutine cell_kernel

end module eosf_quadratic
