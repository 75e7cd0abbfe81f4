!> What an equation of state supplies: kernels, each of which does one job
!> on n points of salinity s, temperature t (degC) and sea pressure p
!> (dbar). p has np values: n, or 1 for a whole row. Derivatives hold the
!> other two variables constant, and those by pressure are per Pa.
module eosf_kernels
   use eosf_constants, only: wp, chunk, nan, pa_per_dbar, pivot, &
      standard_sp
   implicit none
   private
   public :: run_kernel, run_layer_kernel, limit, with_parameters

   !> The jobs of `kernel`, with their results.
   integer, parameter, public :: &
      job_rho = 1, &           ! density, kg/m3
      job_rho_excess = 2, &    ! density less the pivot
      job_volume_excess = 3, & ! specific volume less the pivot's inverse
      job_alpha = 4, &         ! -rho_t/rho
      job_beta = 5, &          ! rho_s/rho
      job_kappa = 6, &         ! rho, rho_p/rho
      job_expansion = 7, &     ! rho, alpha, beta
      job_slopes = 8, &        ! rho_s, rho_t
      job_gradient = 9, &      ! rho_s, rho_t, rho_p, rho
      job_curvature = 10       ! rho by ss, st, tt, sp, tp; np is n
   !> The jobs of `layer_kernel`. With x rising from 0 at p1 to 1 at p2,
   !> the mean of f is its integral by x, and the moment that of 2(1 - x)f.
   integer, parameter, public :: &
      job_rho_layer = 11, &    ! mean and moment of density's excess
      job_volume_layer = 12, & ! and of specific volume's
      job_enthalpy = 13        ! the integral of dP/rho, J/kg

   !> Least and greatest salinity, temperature and pressure.
   type, public :: box_t
      real(wp) :: s(2) = [0, 42], t(2) = [-2, 40], p(2) = [0, 10000]
   end type box_t

   integer, parameter, public :: max_parameters = 10

   type, public :: traits_t
      !> Encloses the water that the equation was fitted to.
      type(box_t) :: box = box_t()
      !> Standard seawater, in the equation's kind of salinity.
      real(wp) :: standard_salinity = standard_sp
      !> J/(kg K); NaN unless temperature is Conservative Temperature.
      real(wp) :: cp0 = nan
      !> Takes in-situ temperature to IPTS-68; 0 for any other temperature.
      real(wp) :: t68_per_t = 0
      !> The values in use, in the order that eos_select takes them.
      integer :: n_parameters = 0
      real(wp) :: parameters(max_parameters) = 0
   end type traits_t

   type, abstract, public :: kernels_t
      type(traits_t) :: traits = traits_t()
      !> A model's limits on its input, which run_kernel applies.
      logical :: is_limited = .false.
      real(wp) :: s_limits(2) = [-huge(nan), huge(nan)]
      real(wp) :: t_limits(2) = [-huge(nan), huge(nan)]
   contains
      procedure(at_points), deferred :: kernel
      procedure :: layer_kernel, cell_kernel
      procedure, nopass :: funnel
      procedure :: unknown_job
   end type kernels_t

   abstract interface
      pure subroutine at_points( &
         self, job, n, np, s, t, p, x1, x2, x3, x4, x5)
         import :: kernels_t, wp
         implicit none
         class(kernels_t), intent(in) :: self
         integer, intent(in) :: job, n, np
         real(wp), intent(in) :: s(n), t(n), p(np)
         real(wp), intent(out) :: x1(n)
         real(wp), intent(out), dimension(n), optional :: x2, x3, x4, x5
      end subroutine at_points
   end interface

contains

   !> Any job of `kernel`, on at most `chunk` points of the limited water.
   !> As in the models, the derivatives beyond a limit are those at the
   !> limit, not 0.
   pure subroutine run_kernel( &
      eos, job, n, np, s, t, p, x1, x2, x3, x4, x5)
      class(kernels_t), intent(in) :: eos
      integer, intent(in) :: job, n, np
      real(wp), intent(in) :: s(n), t(n), p(np)
      real(wp), intent(out) :: x1(n)
      real(wp), intent(out), dimension(n), optional :: x2, x3, x4, x5
      real(wp) :: s_in(chunk), t_in(chunk)
      logical :: has_kernel

      ! Second derivatives have no form for one pressure.
      has_kernel = job /= job_curvature .or. np == n
      if (.not. eos%is_limited .and. has_kernel) then
         call eos%kernel(job, n, np, s, t, p, x1, x2, x3, x4, x5)
      else if (has_kernel) then
         call limit(n, s, eos%s_limits, s_in)
         if (max(eos%t_limits(1), -eos%t_limits(2)) > -huge(nan)) then
            call limit(n, t, eos%t_limits, t_in)
            call eos%kernel(job, n, np, s_in, t_in, p, x1, x2, x3, x4, x5)
         else
            call eos%kernel(job, n, np, s_in, t, p, x1, x2, x3, x4, x5)
         end if
      else if (n > 0) then
         block
            real(wp), dimension(n) :: s_all, t_all, p_all
            call limit(n, s, eos%s_limits, s_all)
            call limit(n, t, eos%t_limits, t_all)
            p_all = p(1)
            p_all(:np) = p
            call eos%kernel( &
               job, n, n, s_all, t_all, p_all, x1, x2, x3, x4, x5)
         end block
      end if
   end subroutine run_kernel

   !> At most `chunk` points.
   pure subroutine run_layer_kernel(eos, job, n, s, t, p1, p2, x1, x2)
      class(kernels_t), intent(in) :: eos
      integer, intent(in) :: job, n
      real(wp), intent(in) :: s(n), t(n), p1(n), p2(n)
      real(wp), intent(out) :: x1(n)
      real(wp), intent(out), optional :: x2(n)
      real(wp) :: s_in(chunk), t_in(chunk)

      if (eos%is_limited) then
         call limit(n, s, eos%s_limits, s_in)
         call limit(n, t, eos%t_limits, t_in)
         call eos%layer_kernel(job, n, s_in, t_in, p1, p2, x1, x2)
      else
         call eos%layer_kernel(job, n, s, t, p1, p2, x1, x2)
      end if
   end subroutine run_layer_kernel

   !> By twelve Gauss points, which reach round-off over 10000 dbar, for
   !> at most `chunk` layers. Most equations have a faster way.
   pure subroutine layer_kernel(self, job, n, s, t, p1, p2, x1, x2)
      class(kernels_t), intent(in) :: self
      integer, intent(in) :: job, n
      real(wp), intent(in) :: s(n), t(n), p1(n), p2(n)
      real(wp), intent(out) :: x1(n)
      real(wp), intent(out), optional :: x2(n)
      real(wp), parameter :: node(6) = [ &
         0.12523340851146892_wp, 0.36783149899818019_wp, &
         0.58731795428661745_wp, 0.76990267419430469_wp, &
         0.90411725637047486_wp, 0.98156063424671925_wp]
      real(wp), parameter :: weight(6) = [ &
         0.24914704581340279_wp, 0.23349253653835481_wp, &
         0.20316742672306592_wp, 0.16007832854334623_wp, &
         0.10693932599531843_wp, 0.04717533638651183_wp]/2
      real(wp), dimension(n) :: middle, half, above, below, tilt
      integer :: k, excess

      excess = merge(job_rho_excess, job_volume_excess, job == job_rho_layer)
      middle = (p1 + p2)/2
      half = (p2 - p1)/2
      x1 = 0
      tilt = 0
      do k = size(node), 1, -1
         call self%kernel(excess, n, n, s, t, middle - node(k)*half, above)
         call self%kernel(excess, n, n, s, t, middle + node(k)*half, below)
         x1 = x1 + weight(k)*(above + below)
         tilt = tilt + weight(k)*node(k)*(below - above)
      end do
      if (job == job_enthalpy) then
         x1 = (x1 + 1/pivot)*(p2 - p1)*pa_per_dbar
      else
         x2 = x1 - tilt
      end if
   end subroutine layer_kernel

   !> One water at several pressures, for at most `chunk` points. An
   !> equation with a table does this faster, sharing the work on s and t.
   pure subroutine cell_kernel( &
      self, n, s, t, p, rho, pden, p_below, p_above, below, above, ratio)
      class(kernels_t), intent(in) :: self
      include "eosf_cell_arguments.inc"
      real(wp) :: beta(chunk)

      call self%kernel(job_rho, n, 1, s, t, [0.0_wp], pden)
      if (present(ratio)) then
         call self%kernel(job_expansion, n, n, s, t, p, rho, ratio, beta)
         ratio = ratio/beta(:n)
      else
         call self%kernel(job_rho, n, n, s, t, p, rho)
      end if
      if (.not. present(below)) return
      call self%kernel(job_rho, n, n, s, t, p_below, below)
      call self%kernel(job_rho, n, n, s, t, p_above, above)
   end subroutine cell_kernel

   !> Unlike min and max, this keeps NaN.
   pure subroutine limit(n, x, limits, limited)
      integer, intent(in) :: n
      real(wp), intent(in) :: x(n), limits(2)
      real(wp), intent(out) :: limited(n)
      real(wp) :: low, high, v
      integer :: i
      low = limits(1)
      high = limits(2)
      !GCC$ vector
      do i = 1, n
         v = x(i)
         if (v > high) v = high
         if (v < low) v = low
         limited(i) = v
      end do
   end subroutine limit

   !> 1 inside the part of its box that an equation was fitted to, else 0.
   !> Most were fitted to the whole box.
   pure function funnel(n, s, t, p)
      integer, intent(in) :: n
      real(wp), intent(in) :: s(n), t(n), p(n)
      real(wp) :: funnel(n)
      associate (unused => [size(s), size(t), size(p)])
         funnel = 1
      end associate
   end function funnel

   pure real(wp) function unknown_job(self)
      class(kernels_t), intent(in) :: self
      associate (unused => self)
         unknown_job = nan
      end associate
   end function unknown_job

   !> `base`, with the parameters given and the defaults of the rest.
   pure function with_parameters(base, defaults, given) result(traits)
      type(traits_t), intent(in) :: base
      real(wp), intent(in) :: defaults(:)
      real(wp), intent(in), optional :: given(:)
      type(traits_t) :: traits
      integer :: n
      traits = base
      traits%n_parameters = size(defaults)
      traits%parameters(:size(defaults)) = defaults
      if (.not. present(given)) return
      n = min(size(defaults), size(given))
      traits%parameters(:n) = given(:n)
   end function with_parameters

end module eosf_kernels
