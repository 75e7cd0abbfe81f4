!> What an equation of state has to supply. Everything else follows
!> from these kernels, in eosf_base.
!>
!> A kernel takes n points of salinity s, temperature t (degC) and sea
!> pressure p (dbar). Its derivatives hold the other two constant.
module eosf_kernels
   use eosf_constants, only: wp, nan, pa_per_dbar, standard_sp
   implicit none
   private
   public :: integrate_volume, is_in_box

   !> Least and greatest salinity, temperature and pressure.
   type, public :: box_t
      real(wp) :: s(2) = [0, 42], t(2) = [-2, 40], p(2) = [0, 10000]
   end type box_t

   integer, parameter, public :: max_parameters = 8

   type, public :: traits_t
      !> Encloses the water that the equation was fitted to.
      type(box_t) :: box = box_t()
      !> Standard seawater, in the equation's kind of salinity.
      real(wp) :: standard_salinity = standard_sp
      !> J/(kg K); NaN unless temperature is Conservative Temperature.
      real(wp) :: cp0 = nan
      !> The values in use, in the order that eos_select takes them.
      integer :: n_parameters = 0
      real(wp) :: parameters(max_parameters) = 0
   end type traits_t

   type, abstract, public :: kernels_t
   contains
      procedure(traits_of), deferred :: traits
      procedure(density_of), deferred :: kernel_density
      procedure(expansion_of), deferred :: kernel_expansion
      procedure(curvature_of), deferred :: kernel_curvature
      procedure :: kernel_integral => integrate_volume
      procedure :: kernel_lapse_rate
      procedure :: kernel_in_range
   end type kernels_t

   abstract interface
      pure function traits_of(self) result(traits)
         import :: kernels_t, traits_t
         implicit none
         class(kernels_t), intent(in) :: self
         type(traits_t) :: traits
      end function traits_of

      !> Density in kg/m3.
      pure subroutine density_of(self, n, s, t, p, rho)
         import :: kernels_t, wp
         implicit none
         class(kernels_t), intent(in) :: self
         integer, intent(in) :: n
         real(wp), intent(in) :: s(n), t(n), p(n)
         real(wp), intent(out) :: rho(n)
      end subroutine density_of

      !> Density, -rho_t/rho, rho_s/rho and rho_p/rho (per Pa).
      pure subroutine expansion_of( &
         self, n, s, t, p, rho, alpha, beta, kappa)
         import :: kernels_t, wp
         implicit none
         class(kernels_t), intent(in) :: self
         integer, intent(in) :: n
         real(wp), intent(in) :: s(n), t(n), p(n)
         real(wp), intent(out) :: rho(n), alpha(n), beta(n), kappa(n)
      end subroutine expansion_of

      !> Second derivatives of density; those by pressure are per Pa.
      pure subroutine curvature_of(self, n, s, t, p, ss, st, tt, sp, tp)
         import :: kernels_t, wp
         implicit none
         class(kernels_t), intent(in) :: self
         integer, intent(in) :: n
         real(wp), intent(in) :: s(n), t(n), p(n)
         real(wp), intent(out) :: ss(n), st(n), tt(n), sp(n), tp(n)
      end subroutine curvature_of
   end interface

contains

   !> The integral of dP/rho from p1 to p2, in J/kg. Twelve Gauss points
   !> reach round-off over 10000 dbar for every equation in the library.
   pure subroutine integrate_volume(self, n, s, t, p1, p2, integral)
      class(kernels_t), intent(in) :: self
      integer, intent(in) :: n
      real(wp), intent(in) :: s(n), t(n), p1(n), p2(n)
      real(wp), intent(out) :: integral(n)
      real(wp), parameter :: node(6) = [ &
         0.12523340851146892_wp, 0.36783149899818019_wp, &
         0.58731795428661745_wp, 0.76990267419430469_wp, &
         0.90411725637047486_wp, 0.98156063424671925_wp]
      real(wp), parameter :: weight(6) = [ &
         0.24914704581340279_wp, 0.23349253653835481_wp, &
         0.20316742672306592_wp, 0.16007832854334623_wp, &
         0.10693932599531843_wp, 0.04717533638651183_wp]
      real(wp) :: middle(n), half(n), above(n), below(n)
      integer :: k

      middle = (p1 + p2)/2
      half = (p2 - p1)/2
      integral = 0
      do k = size(node), 1, -1
         call self%kernel_density(n, s, t, middle - node(k)*half, above)
         call self%kernel_density(n, s, t, middle + node(k)*half, below)
         integral = integral + weight(k)*(above + below)/(above*below)
      end do
      integral = integral*half*pa_per_dbar
   end subroutine integrate_volume

   !> Change of t under adiabatic compression, in K/Pa: none, unless t
   !> is in-situ temperature.
   pure subroutine kernel_lapse_rate(self, n, s, t, p, rate)
      class(kernels_t), intent(in) :: self
      integer, intent(in) :: n
      real(wp), intent(in) :: s(n), t(n), p(n)
      real(wp), intent(out) :: rate(n)
      associate (unused => self, water => [size(s), size(t), size(p)])
         rate = 0
      end associate
   end subroutine kernel_lapse_rate

   pure subroutine kernel_in_range(self, n, s, t, p, inside)
      class(kernels_t), intent(in) :: self
      integer, intent(in) :: n
      real(wp), intent(in) :: s(n), t(n), p(n)
      logical, intent(out) :: inside(n)
      type(traits_t) :: traits
      traits = self%traits()
      inside = is_in_box(traits%box, s, t, p)
   end subroutine kernel_in_range

   elemental logical function is_in_box(box, s, t, p)
      type(box_t), intent(in) :: box
      real(wp), intent(in) :: s, t, p
      is_in_box = s >= box%s(1) .and. s <= box%s(2) &
         .and. t >= box%t(1) .and. t <= box%t(2) &
         .and. p >= box%p(1) .and. p <= box%p(2)
   end function is_in_box

end module eosf_kernels
