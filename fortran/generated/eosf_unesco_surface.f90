! Generated from fortran/equations/unesco_surface.toml.
! Change that, and run `make generate`.
module eosf_unesco_surface
   use eosf_base, only: eos_t
   use eosf_constants, only: wp, usual_rho_ref, usual_specvol_ref
   use eosf_kernels, only: box_t, traits_t, job_rho, job_rho_excess, &
      job_volume_excess, job_alpha, job_beta, job_kappa, &
      job_expansion, job_slopes, job_gradient, job_curvature, &
      job_rho_layer, job_volume_layer, job_enthalpy
   use eosf_quantities, only: quantity_t, pressure_unit_t, eos_rho, &
      eos_sigma, eos_specvol
   implicit none
   private
   public :: rho, rho_alpha_beta, rho_first_derivatives, rho_anomaly, &
      specvol_anomaly
   ! Public, so that no compiler merges them all into `kernel`.
   public :: rho_row, rho_excess_row, volume_excess_row, alpha_row, &
      beta_row, kappa_row, expansion_row, slopes_row, gradient_row, &
      curvature_row, rho_layer_row, volume_layer_row, enthalpy_row, &
      pair_row, faces_row, ratio_row
   type, extends(eos_t), public :: equation_t
   contains
      procedure :: kernel, layer_kernel, cell_kernel
      procedure :: at, point_rho, point_rho_alpha_beta, &
         point_rho_first_derivatives, point_rho_anomaly, &
         point_specvol_anomaly
   end type equation_t
   type(traits_t), parameter, public :: traits = traits_t(box_t())
   real(wp), parameter :: c1 = 999.842594_wp, c2 = 0.06793952_wp, &
      c3 = -0.00909529_wp, c4 = 0.0001001685_wp, &
      c5 = -1.120083e-06_wp, c6 = 6.536332e-09_wp, c7 = 0.824493_wp, &
      c8 = -0.0040899_wp, c9 = 7.6438e-05_wp, c10 = -8.2467e-07_wp, &
      c11 = 5.3875e-09_wp, c12 = -0.00572466_wp, c13 = 0.00010227_wp, &
      c14 = -1.6546e-06_wp, c15 = 0.00048314_wp, c16 = -24.157406_wp, &
      c17 = -0.0009765625_wp, c18 = -0.01819058_wp, &
      c19 = 0.0003005055_wp, c20 = -4.480332e-06_wp, &
      c21 = 3.268166e-08_wp, c22 = 0.000152876_wp, &
      c23 = -2.47401e-06_wp, c24 = 2.155e-08_wp, c25 = -3.3092e-06_wp, &
      c26 = -0.00858699_wp, c27 = 0.000153405_wp, &
      c28 = -2.4819e-06_wp, c29 = 0.00096628_wp, &
      c30 = -0.004293495_wp, c31 = 7.67025e-05_wp, &
      c32 = -1.24095e-06_wp, c33 = -4.9638e-06_wp, &
      c34 = 0.000601011_wp, c35 = -1.3440996e-05_wp, &
      c36 = 1.3072664e-07_wp, c37 = -4.94802e-06_wp, &
      c38 = 6.465e-08_wp, c39 = 0.0009765625_wp
contains

   pure subroutine rho_row(n, s_in, t_in, rho)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n)
      real(wp), intent(out) :: rho(n)
      real(wp) :: s, t, w1
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w1 = sqrt(s)
         rho(i) = c1 + t*(c2 + t*(c3 + t*(c4 + t*(c5 + t*c6)))) &
            + s*(c7 + t*(c8 + t*(c9 + t*(c10 + t*c11))) + w1*(c12 &
            + t*(c13 + t*c14) + w1*c15))
      end do
   end subroutine rho_row

   pure subroutine rho_excess_row(n, s_in, t_in, excess)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n)
      real(wp), intent(out) :: excess(n)
      real(wp) :: s, t, w1
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w1 = sqrt(s)
         excess(i) = c16 + t*(c2 + t*(c3 + t*(c4 + t*(c5 + t*c6)))) &
            + s*(c7 + t*(c8 + t*(c9 + t*(c10 + t*c11))) + w1*(c12 &
            + t*(c13 + t*c14) + w1*c15))
      end do
   end subroutine rho_excess_row

   pure subroutine volume_excess_row(n, s_in, t_in, excess)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n)
      real(wp), intent(out) :: excess(n)
      real(wp) :: s, t, w1, w2, w3
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w1 = t*(c2 + t*(c3 + t*(c4 + t*(c5 + t*c6))))
         w2 = sqrt(s)
         w3 = s*(c7 + t*(c8 + t*(c9 + t*(c10 + t*c11))) + w2*(c12 &
            + t*(c13 + t*c14) + w2*c15))
         excess(i) = (c16 + w1 + w3)/(c1 + w1 + w3)*c17
      end do
   end subroutine volume_excess_row

   pure subroutine alpha_row(n, s_in, t_in, alpha)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n)
      real(wp), intent(out) :: alpha(n)
      real(wp) :: s, t, w1
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w1 = sqrt(s)
         alpha(i) = -(c2 + t*(c18 + t*(c19 + t*(c20 + t*c21))) + s*(c8 &
            + t*(c22 + t*(c23 + t*c24)) + w1*(c13 + t*c25)))*(1/(c1 &
            + t*(c2 + t*(c3 + t*(c4 + t*(c5 + t*c6)))) + s*(c7 + t*(c8 &
            + t*(c9 + t*(c10 + t*c11))) + w1*(c12 + t*(c13 + t*c14) &
            + w1*c15))))
      end do
   end subroutine alpha_row

   pure subroutine beta_row(n, s_in, t_in, beta)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n)
      real(wp), intent(out) :: beta(n)
      real(wp) :: s, t, w1, w2
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w1 = c7 + t*(c8 + t*(c9 + t*(c10 + t*c11)))
         w2 = sqrt(s)
         beta(i) = (w1 + w2*(c26 + t*(c27 + t*c28) + w2*c29))*(1/(c1 &
            + t*(c2 + t*(c3 + t*(c4 + t*(c5 + t*c6)))) + s*(w1 &
            + w2*(c12 + t*(c13 + t*c14) + w2*c15))))
      end do
   end subroutine beta_row

   pure subroutine kappa_row(n, s_in, t_in, rho, kappa)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n)
      real(wp), intent(out) :: rho(n), kappa(n)
      real(wp) :: s, t, w1
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w1 = sqrt(s)
         rho(i) = c1 + t*(c2 + t*(c3 + t*(c4 + t*(c5 + t*c6)))) &
            + s*(c7 + t*(c8 + t*(c9 + t*(c10 + t*c11))) + w1*(c12 &
            + t*(c13 + t*c14) + w1*c15))
         kappa(i) = 0
      end do
   end subroutine kappa_row

   pure subroutine expansion_row(n, s_in, t_in, rho, alpha, beta)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n)
      real(wp), intent(out) :: rho(n), alpha(n), beta(n)
      real(wp) :: s, t, w1, w2, w3, w4
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w1 = c7 + t*(c8 + t*(c9 + t*(c10 + t*c11)))
         w2 = sqrt(s)
         w3 = c1 + t*(c2 + t*(c3 + t*(c4 + t*(c5 + t*c6)))) + s*(w1 &
            + w2*(c12 + t*(c13 + t*c14) + w2*c15))
         rho(i) = w3
         w4 = 1/w3
         alpha(i) = -(c2 + t*(c18 + t*(c19 + t*(c20 + t*c21))) + s*(c8 &
            + t*(c22 + t*(c23 + t*c24)) + w2*(c13 + t*c25)))*w4
         beta(i) = (w1 + w2*(c26 + t*(c27 + t*c28) + w2*c29))*w4
      end do
   end subroutine expansion_row

   pure subroutine slopes_row(n, s_in, t_in, rho_s, rho_t)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n)
      real(wp), intent(out) :: rho_s(n), rho_t(n)
      real(wp) :: s, t, w1
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w1 = sqrt(s)
         rho_s(i) = c7 + t*(c8 + t*(c9 + t*(c10 + t*c11))) + w1*(c26 &
            + t*(c27 + t*c28) + w1*c29)
         rho_t(i) = c2 + t*(c18 + t*(c19 + t*(c20 + t*c21))) + s*(c8 &
            + t*(c22 + t*(c23 + t*c24)) + w1*(c13 + t*c25))
      end do
   end subroutine slopes_row

   pure subroutine gradient_row(n, s_in, t_in, rho_s, rho_t, rho_p, &
      rho)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n)
      real(wp), intent(out) :: rho_s(n), rho_t(n), rho_p(n), rho(n)
      real(wp) :: s, t, w1, w2
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w1 = c7 + t*(c8 + t*(c9 + t*(c10 + t*c11)))
         w2 = sqrt(s)
         rho_s(i) = w1 + w2*(c26 + t*(c27 + t*c28) + w2*c29)
         rho_t(i) = c2 + t*(c18 + t*(c19 + t*(c20 + t*c21))) + s*(c8 &
            + t*(c22 + t*(c23 + t*c24)) + w2*(c13 + t*c25))
         rho_p(i) = 0
         rho(i) = c1 + t*(c2 + t*(c3 + t*(c4 + t*(c5 + t*c6)))) &
            + s*(w1 + w2*(c12 + t*(c13 + t*c14) + w2*c15))
      end do
   end subroutine gradient_row

   pure subroutine curvature_row(n, s_in, t_in, ss, st, tt, sp, tp)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n)
      real(wp), intent(out) :: ss(n), st(n), tt(n), sp(n), tp(n)
      real(wp) :: s, t, w1
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w1 = sqrt(s)
         ss(i) = 1/w1*(c30 + t*(c31 + t*c32) + w1*c29)
         st(i) = c8 + t*(c22 + t*(c23 + t*c24)) + w1*(c27 + t*c33)
         tt(i) = c18 + t*(c34 + t*(c35 + t*c36)) + s*(c22 + t*(c37 &
            + t*c38) + w1*c25)
         sp(i) = 0
         tp(i) = 0
      end do
   end subroutine curvature_row

   pure subroutine rho_layer_row(n, s_in, t_in, mean, moment)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n)
      real(wp), intent(out) :: mean(n), moment(n)
      real(wp) :: s, t, w1, w2
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w1 = sqrt(s)
         w2 = c16 + t*(c2 + t*(c3 + t*(c4 + t*(c5 + t*c6)))) + s*(c7 &
            + t*(c8 + t*(c9 + t*(c10 + t*c11))) + w1*(c12 + t*(c13 &
            + t*c14) + w1*c15))
         mean(i) = w2
         moment(i) = w2
      end do
   end subroutine rho_layer_row

   pure subroutine volume_layer_row(n, s_in, t_in, mean, moment)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n)
      real(wp), intent(out) :: mean(n), moment(n)
      real(wp) :: s, t, w1, w2, w3, w4
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w1 = t*(c2 + t*(c3 + t*(c4 + t*(c5 + t*c6))))
         w2 = sqrt(s)
         w3 = s*(c7 + t*(c8 + t*(c9 + t*(c10 + t*c11))) + w2*(c12 &
            + t*(c13 + t*c14) + w2*c15))
         w4 = (c16 + w1 + w3)*c17*(1/(c1 + w1 + w3))
         mean(i) = w4
         moment(i) = w4
      end do
   end subroutine volume_layer_row

   pure subroutine enthalpy_row(n, s_in, t_in, p1_in, p2_in, enthalpy)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p1_in(n), p2_in(n)
      real(wp), intent(out) :: enthalpy(n)
      real(wp) :: s, t, p1, p2, w1, w2, w3
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p1 = p1_in(i)
         p2 = p2_in(i)
         w1 = t*(c2 + t*(c3 + t*(c4 + t*(c5 + t*c6))))
         w2 = sqrt(s)
         w3 = s*(c7 + t*(c8 + t*(c9 + t*(c10 + t*c11))) + w2*(c12 &
            + t*(c13 + t*c14) + w2*c15))
         enthalpy(i) = ((c16 + w1 + w3)*c17*(1/(c1 + w1 + w3)) &
            + c39)*(p2 - p1)*10000
      end do
   end subroutine enthalpy_row

   pure subroutine kernel(self, job, n, np, s, t, p, x1, x2, x3, x4, &
      x5)
      class(equation_t), intent(in) :: self
      integer, intent(in) :: job, n, np
      real(wp), intent(in) :: s(n), t(n), p(np)
      real(wp), intent(out) :: x1(n)
      real(wp), intent(out), dimension(n), optional :: x2, x3, x4, x5
      associate (unused => [size(p)])
   end associate
   select case (job)
   case (job_rho)
      call rho_row(n, s, t, x1)
   case (job_rho_excess)
      call rho_excess_row(n, s, t, x1)
   case (job_volume_excess)
      call volume_excess_row(n, s, t, x1)
   case (job_alpha)
      call alpha_row(n, s, t, x1)
   case (job_beta)
      call beta_row(n, s, t, x1)
   case (job_kappa)
      call kappa_row(n, s, t, x1, x2)
   case (job_expansion)
      call expansion_row(n, s, t, x1, x2, x3)
   case (job_slopes)
      call slopes_row(n, s, t, x1, x2)
   case (job_gradient)
      call gradient_row(n, s, t, x1, x2, x3, x4)
   case (job_curvature)
      call curvature_row(n, s, t, x1, x2, x3, x4, x5)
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
      call rho_layer_row(n, s, t, x1, x2)
   case (job_volume_layer)
      call volume_layer_row(n, s, t, x1, x2)
   case (job_enthalpy)
      call enthalpy_row(n, s, t, p1, p2, x1)
   case default
      x1 = self%unknown_job()
   end select
end subroutine layer_kernel

pure subroutine pair_row(n, s_in, t_in, rho, pden)
   integer, intent(in) :: n
   real(wp), intent(in) :: s_in(n), t_in(n)
   real(wp), intent(out) :: rho(n), pden(n)
   real(wp) :: s, t, w1, w2
   integer :: i
   !GCC$ vector
   do i = 1, n
      s = s_in(i)
      t = t_in(i)
      w1 = sqrt(s)
      w2 = c1 + t*(c2 + t*(c3 + t*(c4 + t*(c5 + t*c6)))) + s*(c7 &
         + t*(c8 + t*(c9 + t*(c10 + t*c11))) + w1*(c12 + t*(c13 &
         + t*c14) + w1*c15))
      rho(i) = w2
      pden(i) = w2
   end do
end subroutine pair_row

pure subroutine faces_row(n, s_in, t_in, rho, pden, below, above)
   integer, intent(in) :: n
   real(wp), intent(in) :: s_in(n), t_in(n)
   real(wp), intent(out) :: rho(n), pden(n), below(n), above(n)
   real(wp) :: s, t, w1, w2
   integer :: i
   !GCC$ vector
   do i = 1, n
      s = s_in(i)
      t = t_in(i)
      w1 = sqrt(s)
      w2 = c1 + t*(c2 + t*(c3 + t*(c4 + t*(c5 + t*c6)))) + s*(c7 &
         + t*(c8 + t*(c9 + t*(c10 + t*c11))) + w1*(c12 + t*(c13 &
         + t*c14) + w1*c15))
      rho(i) = w2
      pden(i) = w2
      below(i) = w2
      above(i) = w2
   end do
end subroutine faces_row

pure subroutine ratio_row(n, s_in, t_in, ratio)
   integer, intent(in) :: n
   real(wp), intent(in) :: s_in(n), t_in(n)
   real(wp), intent(out) :: ratio(n)
   real(wp) :: s, t, w1
   integer :: i
   !GCC$ vector
   do i = 1, n
      s = s_in(i)
      t = t_in(i)
      w1 = sqrt(s)
      ratio(i) = -(c2 + t*(c18 + t*(c19 + t*(c20 + t*c21))) + s*(c8 &
         + t*(c22 + t*(c23 + t*c24)) + w1*(c13 + t*c25)))/(c7 + t*(c8 &
         + t*(c9 + t*(c10 + t*c11))) + w1*(c26 + t*(c27 + t*c28) &
         + w1*c29))
   end do
end subroutine ratio_row

pure subroutine cell_kernel(self, n, s, t, p, rho, pden, p_below, &
   p_above, below, above, ratio)
   class(equation_t), intent(in) :: self
   include "eosf_cell_arguments.inc"
   associate (unused => self%is_limited)
end associate
associate (unused => [size(p) > 0, present(p_below), &
   present(p_above)])
end associate
if (present(ratio)) call ratio_row(n, s, t, ratio)
if (present(below)) then
call faces_row(n, s, t, rho, pden, below, above)
else
call pair_row(n, s, t, rho, pden)
end if
end subroutine cell_kernel

elemental real(wp) function rho(s, t, p)
!$omp declare target
!$acc routine seq
real(wp), intent(in) :: s, t, p
real(wp) :: w1
if (.false.) rho = p  ! unused
w1 = sqrt(s)
rho = c1 + t*(c2 + t*(c3 + t*(c4 + t*(c5 + t*c6)))) + s*(c7 + t*(c8 &
   + t*(c9 + t*(c10 + t*c11))) + w1*(c12 + t*(c13 + t*c14) + w1*c15))
end function rho

elemental subroutine rho_alpha_beta(s, t, p, rho, alpha, beta)
!$omp declare target
!$acc routine seq
real(wp), intent(in) :: s, t, p
real(wp), intent(out) :: rho, alpha, beta
real(wp) :: w1, w2, w3, w4
if (.false.) rho = p  ! unused
w1 = c7 + t*(c8 + t*(c9 + t*(c10 + t*c11)))
w2 = sqrt(s)
w3 = c1 + t*(c2 + t*(c3 + t*(c4 + t*(c5 + t*c6)))) + s*(w1 + w2*(c12 &
   + t*(c13 + t*c14) + w2*c15))
rho = w3
w4 = 1/w3
alpha = -(c2 + t*(c18 + t*(c19 + t*(c20 + t*c21))) + s*(c8 + t*(c22 &
   + t*(c23 + t*c24)) + w2*(c13 + t*c25)))*w4
beta = (w1 + w2*(c26 + t*(c27 + t*c28) + w2*c29))*w4
end subroutine rho_alpha_beta

elemental subroutine rho_first_derivatives(s, t, p, rho_s, rho_t, &
   rho_p)
!$omp declare target
!$acc routine seq
real(wp), intent(in) :: s, t, p
real(wp), intent(out) :: rho_s, rho_t
real(wp), intent(out), optional :: rho_p
real(wp) :: w1
if (.false.) rho_s = p  ! unused
w1 = sqrt(s)
rho_s = c7 + t*(c8 + t*(c9 + t*(c10 + t*c11))) + w1*(c26 + t*(c27 &
   + t*c28) + w1*c29)
rho_t = c2 + t*(c18 + t*(c19 + t*(c20 + t*c21))) + s*(c8 + t*(c22 &
   + t*(c23 + t*c24)) + w1*(c13 + t*c25))
if (present(rho_p)) rho_p = 0
end subroutine rho_first_derivatives

elemental real(wp) function rho_anomaly(s, t, p, rho_ref)
!$omp declare target
!$acc routine seq
real(wp), intent(in) :: s, t, p, rho_ref
real(wp) :: w1
if (.false.) rho_anomaly = p  ! unused
w1 = sqrt(s)
rho_anomaly = c16 + t*(c2 + t*(c3 + t*(c4 + t*(c5 + t*c6)))) + s*(c7 &
   + t*(c8 + t*(c9 + t*(c10 + t*c11))) + w1*(c12 + t*(c13 + t*c14) &
   + w1*c15)) + (1024 - rho_ref)
end function rho_anomaly

elemental real(wp) function specvol_anomaly(s, t, p, specvol_ref)
!$omp declare target
!$acc routine seq
real(wp), intent(in) :: s, t, p, specvol_ref
real(wp) :: w1, w2, w3
if (.false.) specvol_anomaly = p  ! unused
w1 = t*(c2 + t*(c3 + t*(c4 + t*(c5 + t*c6))))
w2 = sqrt(s)
w3 = s*(c7 + t*(c8 + t*(c9 + t*(c10 + t*c11))) + w2*(c12 + t*(c13 &
   + t*c14) + w2*c15))
specvol_anomaly = (c16 + w1 + w3)/(c1 + w1 + w3)*c17 + (c39 &
   - specvol_ref)
end function specvol_anomaly

elemental real(wp) function at(self, quantity, s, t, p)
class(equation_t), intent(in) :: self
type(quantity_t), intent(in) :: quantity
real(wp), intent(in) :: s, t, p
real(wp) :: x, y
include "eosf_point_limits.inc"
select case (quantity%code)
case (eos_rho%code)
at = rho(x, y, p)
case (eos_sigma%code)
at = rho(x, y, p) - 1000
case (eos_specvol%code)
at = specvol_anomaly(x, y, p, 0.0_wp)
case default
at = self%at_by_kernel(quantity, s, t, p)
end select
end function at

include "eosf_point_calls.inc"

end module eosf_unesco_surface
