!> An equation behind a model's limits on salinity and temperature.
!> As in the models, derivatives are those of the limited water, not 0.
module eosf_clamped
   use eosf_base, only: eos_t
   use eosf_constants, only: wp
   use eosf_kernels, only: traits_t
   implicit none
   private
   public :: eos_clamp, limited

   type, extends(eos_t) :: clamped_t
      class(eos_t), allocatable :: inner
      real(wp) :: s(2), t(2)
   contains
      procedure :: traits
      procedure :: kernel_density
      procedure :: kernel_expansion
      procedure :: kernel_curvature
      procedure :: kernel_integral
      procedure :: kernel_lapse_rate
      procedure :: kernel_in_range
   end type clamped_t

contains

   !> Makes eos limit its input to [least, greatest] from now on.
   subroutine eos_clamp(eos, s_limits, t_limits)
      class(eos_t), allocatable, intent(inout) :: eos
      real(wp), intent(in) :: s_limits(2), t_limits(2)
      type(clamped_t), allocatable :: clamped
      allocate (clamped)
      clamped%s = s_limits
      clamped%t = t_limits
      call move_alloc(eos, clamped%inner)
      call move_alloc(clamped, eos)
   end subroutine eos_clamp

   !> Unlike min and max, this keeps NaN.
   pure function limited(x, limits)
      real(wp), intent(in) :: x(:), limits(2)
      real(wp) :: limited(size(x))
      limited = merge(limits(1), merge(limits(2), x, x > limits(2)), &
         x < limits(1))
   end function limited

   pure type(traits_t) function traits(self)
      class(clamped_t), intent(in) :: self
      traits = self%inner%traits()
   end function traits

   pure subroutine kernel_density(self, n, s, t, p, rho)
      class(clamped_t), intent(in) :: self
      integer, intent(in) :: n
      real(wp), intent(in) :: s(n), t(n), p(n)
      real(wp), intent(out) :: rho(n)
      call self%inner%kernel_density( &
         n, limited(s, self%s), limited(t, self%t), p, rho)
   end subroutine kernel_density

   pure subroutine kernel_expansion( &
      self, n, s, t, p, rho, alpha, beta, kappa)
      class(clamped_t), intent(in) :: self
      integer, intent(in) :: n
      real(wp), intent(in) :: s(n), t(n), p(n)
      real(wp), intent(out) :: rho(n), alpha(n), beta(n), kappa(n)
      call self%inner%kernel_expansion(n, limited(s, self%s), &
         limited(t, self%t), p, rho, alpha, beta, kappa)
   end subroutine kernel_expansion

   pure subroutine kernel_curvature(self, n, s, t, p, ss, st, tt, sp, tp)
      class(clamped_t), intent(in) :: self
      integer, intent(in) :: n
      real(wp), intent(in) :: s(n), t(n), p(n)
      real(wp), intent(out) :: ss(n), st(n), tt(n), sp(n), tp(n)
      call self%inner%kernel_curvature(n, limited(s, self%s), &
         limited(t, self%t), p, ss, st, tt, sp, tp)
   end subroutine kernel_curvature

   pure subroutine kernel_integral(self, n, s, t, p1, p2, integral)
      class(clamped_t), intent(in) :: self
      integer, intent(in) :: n
      real(wp), intent(in) :: s(n), t(n), p1(n), p2(n)
      real(wp), intent(out) :: integral(n)
      call self%inner%kernel_integral( &
         n, limited(s, self%s), limited(t, self%t), p1, p2, integral)
   end subroutine kernel_integral

   pure subroutine kernel_lapse_rate(self, n, s, t, p, rate)
      class(clamped_t), intent(in) :: self
      integer, intent(in) :: n
      real(wp), intent(in) :: s(n), t(n), p(n)
      real(wp), intent(out) :: rate(n)
      call self%inner%kernel_lapse_rate( &
         n, limited(s, self%s), limited(t, self%t), p, rate)
   end subroutine kernel_lapse_rate

   !> Asks about the water as it was given.
   pure subroutine kernel_in_range(self, n, s, t, p, inside)
      class(clamped_t), intent(in) :: self
      integer, intent(in) :: n
      real(wp), intent(in) :: s(n), t(n), p(n)
      logical, intent(out) :: inside(n)
      call self%inner%kernel_in_range(n, s, t, p, inside)
   end subroutine kernel_in_range

end module eosf_clamped
