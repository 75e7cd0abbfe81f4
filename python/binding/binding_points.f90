!> Runs a pointwise task over arrays, a chunk at a time.
module binding_points
   use, intrinsic :: iso_c_binding, only: c_ptr
   use, intrinsic :: iso_fortran_env, only: int64
   use binding_functions, only: apply_function
   use binding_inputs, only: input_t, chunk_of_singles, lanes, single, &
      open_input, read_chunk
   use binding_select, only: choose
   use eosf_base, only: eos_t
   use eosf_constants, only: wp, chunk, largest_datum, nan
   use eosf_height, only: eos_p_from_z, eos_z_from_p
   ! allow(use-all)
   use eosf_quantities
   implicit none
   private
   public :: run_points

   !> The tasks that `compute` does. They are looked up once a call.
   character(len=16), parameter :: quantity_names(*) = [ &
      character(len=16) :: "rho", "specvol", "sigma", "alpha", "beta", &
      "kappa", "sound_speed", "cabbeling", "thermobaric", &
      "dynamic_enthalpy", "enthalpy"]
   type(quantity_t), parameter :: quantities(*) = [ &
      eos_rho, eos_specvol, eos_sigma, eos_alpha, eos_beta, &
      eos_kappa, eos_sound_speed, eos_cabbeling, eos_thermobaric, &
      eos_dynamic_enthalpy, eos_enthalpy]

contains

   !> Up to four inputs give the first n_out of x1 to x5.
   !> `equation` is blank if the task needs none.
   subroutine run_points(task, equation, settings, addresses, steps, &
                         n_out, n, x1, x2, x3, x4, x5)
      character(len=*), intent(in) :: task, equation
      real(wp), intent(in) :: settings(:)
      type(c_ptr), intent(in) :: addresses(:)
      integer, intent(in) :: steps(:), n_out
      integer(int64), intent(in) :: n
      real(wp), intent(inout) :: x1(n), x2(n), x3(n), x4(n), x5(n)
      class(eos_t), allocatable :: eos
      type(input_t) :: given(4)
      real(wp), target :: buffers(chunk, 4)
      real(wp) :: x(lanes, 5)
      integer(int64) :: i, j
      integer :: stat, named, longest, k, m

      if (equation /= "") call choose(equation, settings, eos, stat)
      named = findloc(quantity_names == task, .true., 1)
      longest = merge(chunk_of_singles, chunk, any(steps == single))
      do k = 1, size(steps)
         call open_input(given(k), addresses(k), steps(k), n)
      end do
      j = 0
      do while (j < n)
         m = int(min(n - j, int(longest, int64)))
         if (m > lanes) m = m - mod(m, lanes)
         i = j + 1
         j = j + m
         do k = 1, size(steps)
            call read_chunk(given(k), i, m, buffers(:, k))
         end do
         given(size(steps) + 1:) = given(1)
         if (m >= lanes) then
            call run_chunk(m, given(1)%values, given(2)%values, &
               given(3)%values, given(4)%values, &
               x1(i:j), x2(i:j), x3(i:j), x4(i:j), x5(i:j))
            cycle
         end if
         call run_chunk(lanes, given(1)%values, given(2)%values, &
            given(3)%values, given(4)%values, &
            x(:, 1), x(:, 2), x(:, 3), x(:, 4), x(:, 5))
         x1(i:) = x(:m, 1)
         if (n_out >= 3) x2(i:) = x(:m, 2)
         if (n_out >= 3) x3(i:) = x(:m, 3)
         if (n_out == 5) x4(i:) = x(:m, 4)
         if (n_out == 5) x5(i:) = x(:m, 5)
      end do

   contains

      subroutine run_chunk(m, a, b, c, d, x1, x2, x3, x4, x5)
         integer, intent(in) :: m
         real(wp), intent(in) :: a(m), b(m), c(m), d(m)
         real(wp), intent(inout) :: x1(m), x2(m), x3(m), x4(m), x5(m)
         logical :: missing(chunk)

         if (allocated(eos) .and. named > 0) then
            call compute(eos, quantities(named), m, a, b, c, x1)
         else if (allocated(eos)) then
            call apply_eos(eos, task, m, a, b, c, d, x1, x2, x3, x4, x5)
         else
            call apply_function(task, settings, m, a, b, c, d, x1)
         end if
         ! Looking afterwards finds the input in the cache.
         if (.not. any_missing(m, a, b, c)) then
            if (size(steps) < 4) return
            if (.not. any_missing(m, d, d, d)) return
         end if
         missing(:m) = .not. (abs(a) <= largest_datum &
            .and. abs(b) <= largest_datum &
            .and. abs(c) <= largest_datum .and. abs(d) <= largest_datum)
         x1 = merge(nan, x1, missing(:m))
         if (n_out >= 3) x2 = merge(nan, x2, missing(:m))
         if (n_out >= 3) x3 = merge(nan, x3, missing(:m))
         if (n_out == 5) x4 = merge(nan, x4, missing(:m))
         if (n_out == 5) x5 = merge(nan, x5, missing(:m))
      end subroutine run_chunk

   end subroutine run_points

   !> Magnitudes order as their bit patterns do, with NaN above them all.
   !> Collecting the sign bits of differences vectorises on any processor.
   pure logical function any_missing(n, a, b, c)
      integer, intent(in) :: n
      real(wp), intent(in) :: a(n), b(n), c(n)
      integer(int64), parameter :: limit = transfer(largest_datum, 1_int64)
      integer(int64) :: signs
      integer :: i
      signs = 0
      do i = 1, n
         signs = ior(signs, limit - transfer( &
            abs(a(i)) + abs(b(i)) + abs(c(i)), limit))
      end do
      any_missing = signs < 0
   end function any_missing

   pure subroutine apply_eos(eos, task, n, a, b, c, d, x1, x2, x3, x4, x5)
      class(eos_t), intent(in) :: eos
      character(len=*), intent(in) :: task
      integer, intent(in) :: n
      real(wp), intent(in) :: a(n), b(n), c(n), d(n)
      real(wp), intent(inout) :: x1(n), x2(n), x3(n), x4(n), x5(n)
      logical :: inside(chunk)

      select case (task)
      case ("enthalpy_diff")
         call eos%kernel_integral(n, a, b, c, d, x1)
      case ("rho_alpha_beta")
         call eos%rho_alpha_beta(a, b, c, x1, x2, x3)
      case ("rho_first_derivatives")
         call eos%rho_first_derivatives(a, b, c, x1, x2, x3)
      case ("rho_second_derivatives")
         call eos%kernel_curvature(n, a, b, c, x1, x2, x3, x4, x5)
      case ("in_range")
         call eos%kernel_in_range(n, a, b, c, inside)
         x1 = merge(1, 0, inside(:n))
      case ("z_from_p")
         call eos_z_from_p(eos, n, a, b, c + d, x1)
      case ("p_from_z")
         call eos_p_from_z(eos, n, a, b, c + d, x1)
      case default
         x1 = nan
      end select
   end subroutine apply_eos

end module binding_points
