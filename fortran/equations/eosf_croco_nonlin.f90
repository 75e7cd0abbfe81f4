!> CROCO's NONLIN_EOS without SPLIT_EOS: roms, less the compression of
!> water of density rho0 and constant bulk modulus.
module eosf_croco_nonlin
   use eosf_constants, only: wp, bar_per_dbar, pa_per_dbar
   use eosf_kernels, only: traits_t
   use eosf_roms, only: roms_t => equation_t, table
   implicit none
   private
   public :: croco_nonlin

   !> The constant term of the bulk modulus, as dbar.
   real(wp), parameter :: modulus = &
      table(count(table%part == 1) + 1)%value/bar_per_dbar

   type, extends(roms_t), public :: croco_nonlin_t
      real(wp) :: rho0 = 1025  ! kg/m3
   contains
      procedure :: traits
      procedure :: kernel_density
      procedure :: kernel_expansion
   end type croco_nonlin_t

contains

   pure type(croco_nonlin_t) function croco_nonlin(parameters)
      real(wp), intent(in), optional :: parameters(:)
      croco_nonlin = croco_nonlin_t()
      if (.not. present(parameters)) return
      if (size(parameters) > 0) croco_nonlin%rho0 = parameters(1)
   end function croco_nonlin

   pure type(traits_t) function traits(self)
      class(croco_nonlin_t), intent(in) :: self
      traits = self%roms_t%traits()
      traits%n_parameters = 1
      traits%parameters(1) = self%rho0
   end function traits

   pure subroutine kernel_density(self, n, s, t, p, rho)
      class(croco_nonlin_t), intent(in) :: self
      integer, intent(in) :: n
      real(wp), intent(in) :: s(n), t(n), p(n)
      real(wp), intent(out) :: rho(n)
      call self%roms_t%kernel_density(n, s, t, p, rho)
      rho = rho - self%rho0*p/(modulus - p)
   end subroutine kernel_density

   pure subroutine kernel_expansion( &
      self, n, s, t, p, rho, alpha, beta, kappa)
      class(croco_nonlin_t), intent(in) :: self
      integer, intent(in) :: n
      real(wp), intent(in) :: s(n), t(n), p(n)
      real(wp), intent(out) :: rho(n), alpha(n), beta(n), kappa(n)
      real(wp) :: in_situ(n)

      call self%roms_t%kernel_expansion( &
         n, s, t, p, in_situ, alpha, beta, kappa)
      rho = in_situ - self%rho0*p/(modulus - p)
      alpha = alpha*in_situ/rho
      beta = beta*in_situ/rho
      kappa = (kappa*in_situ &
               - self%rho0*modulus/(modulus - p)**2/pa_per_dbar)/rho
   end subroutine kernel_expansion

end module eosf_croco_nonlin
