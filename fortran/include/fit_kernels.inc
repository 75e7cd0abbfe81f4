! The kernels of an equation given by `fit` and `table`. They are
! included, not called, so that each is compiled for its own table.

!> Density in kg/m3.
elemental real(wp) function rho(s, t, p)
   real(wp), intent(in) :: s, t, p
   real(wp) :: values(1)
   call kernel_density(equation_t(), 1, [s], [t], [p], values)
   rho = values(1)
end function rho

pure type(traits_t) function traits(self)
   class(equation_t), intent(in) :: self
   associate (unused => self)
      traits = fit%traits
   end associate
end function traits

pure subroutine kernel_density(self, n, s, t, p, rho)
   class(equation_t), intent(in) :: self
   integer, intent(in) :: n
   real(wp), intent(in) :: s(n), t(n), p(n)
   real(wp), intent(out) :: rho(n)
   integer, parameter :: orders(3, 1) = undifferentiated
   real(wp) :: r(9)
   integer :: i

   associate (unused => self)
      do i = 1, n
         include "fit_point.inc"
         rho(i) = r(1)
      end do
   end associate
end subroutine kernel_density

pure subroutine kernel_expansion( &
   self, n, s, t, p, rho, alpha, beta, kappa)
   class(equation_t), intent(in) :: self
   integer, intent(in) :: n
   real(wp), intent(in) :: s(n), t(n), p(n)
   real(wp), intent(out) :: rho(n), alpha(n), beta(n), kappa(n)
   integer, parameter :: orders(3, 4) = all_orders(:, :4)
   real(wp) :: r(9), volume
   integer :: i

   associate (unused => self)
      do i = 1, n
         include "fit_point.inc"
         rho(i) = r(1)
         volume = 1/r(1)
         beta(i) = r(2)*volume*fit%scaling%s
         alpha(i) = r(3)*volume*(-fit%scaling%t)
         kappa(i) = r(4)*volume*(fit%scaling%p/pa_per_dbar)
      end do
   end associate
end subroutine kernel_expansion

pure subroutine kernel_curvature(self, n, s, t, p, ss, st, tt, sp, tp)
   class(equation_t), intent(in) :: self
   integer, intent(in) :: n
   real(wp), intent(in) :: s(n), t(n), p(n)
   real(wp), intent(out) :: ss(n), st(n), tt(n), sp(n), tp(n)
   integer, parameter :: orders(3, 9) = all_orders
   real(wp), parameter :: per_s = fit%scaling%s, per_t = fit%scaling%t
   real(wp), parameter :: per_pa = fit%scaling%p/pa_per_dbar
   real(wp) :: r(9)
   integer :: i

   associate (unused => self)
      do i = 1, n
         include "fit_point.inc"
         ss(i) = r(5)*(per_s*per_s)
         st(i) = r(6)*(per_s*per_t)
         tt(i) = r(7)*(per_t*per_t)
         sp(i) = r(8)*(per_s*per_pa)
         tp(i) = r(9)*(per_t*per_pa)
      end do
   end associate
end subroutine kernel_curvature

!> Each closed form has the layer's thickness as a factor, so that none
!> loses precision in a thin layer.
pure subroutine kernel_integral(self, n, s, t, p1, p2, integral)
   class(equation_t), intent(in) :: self
   integer, intent(in) :: n
   real(wp), intent(in) :: s(n), t(n), p1(n), p2(n)
   real(wp), intent(out) :: integral(n)
   ! A volume polynomial is integrated term by term.
   integer, parameter :: parts(2) = all_parts, orders(3, 1) = reshape( &
      [0, 0, merge(-1, 0, fit%shape == volume_polynomial)], [3, 1])
   integer :: i, power
   real(wp) :: u, y, q, q2, dq, f(1, 3), level(0:6, 3), mean, partial

   if (all(fit%shape /= [volume_polynomial, rational, tumlirz])) then
      call integrate_volume(self, n, s, t, p1, p2, integral)
      return
   end if
   do i = 1, n
      u = (s(i) + fit%scaling%s_shift)*fit%scaling%s
      y = t(i)*fit%scaling%t
      q = p1(i)*fit%scaling%p
      q2 = p2(i)*fit%scaling%p
      dq = (p2(i) - p1(i))*fit%scaling%p
      include "polynomial.inc"
      select case (fit%shape)
      case (volume_polynomial)
         ! The integral's divided difference, by Horner's rule twice.
         partial = level(6, 1) + level(6, 2)
         mean = partial
         !GCC$ unroll 6
         do power = 5, 0, -1
            partial = partial*q + (level(power, 1) + level(power, 2))
            mean = mean*q2 + partial
         end do
         integral(i) = mean*(p2(i) - p1(i))*pa_per_dbar
      case (rational)
         integral(i) = (pa_per_dbar/fit%scaling%p) &
            *cubic_over_quadratic(level(:3, 2), level(:2, 1), &
                                  q + q2, dq)
      case default
         integral(i) = (pa_per_dbar/fit%scaling%p)*(f(1, 1)*dq &
            + f(1, 3)*log_ratio(dq, 2*level(0, 2) + (q + q2)))
      end select
   end do
end subroutine kernel_integral

pure subroutine kernel_in_range(self, n, s, t, p, inside)
   class(equation_t), intent(in) :: self
   integer, intent(in) :: n
   real(wp), intent(in) :: s(n), t(n), p(n)
   logical, intent(out) :: inside(n)
   associate (unused => self)
      inside = is_in_box(fit%traits%box, s, t, p) &
         .and. in_funnel(n, s, t, p)
   end associate
end subroutine kernel_in_range
