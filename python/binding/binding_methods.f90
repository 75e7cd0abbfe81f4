!> Numbers the pointwise methods of a Python EOS object, and runs them.
module binding_methods
   use binding_rows, only: row_t
   use eosf_base, only: eos_t
   use eosf_constants, only: wp, chunk, pivot
   use eosf_inverses, only: solve_for_s, solve_for_t
   use eosf_kernels, only: run_kernel, run_layer_kernel, limit, &
      job_expansion, job_curvature, job_enthalpy
   use eosf_nsquared, only: nsquared_between
   use eosf_gravity, only: mean_gravity
   ! allow(use-all)
   use eosf_quantities
   use eosf_roms_terms_rows, only: bulk_modulus
   use eosf_teos75_height_rows, only: grav
   implicit none
   private
   public :: method_number, call_method

   type(quantity_t), parameter :: quantities(*) = [ &
      eos_rho, eos_specvol, eos_sigma, eos_alpha, eos_beta, &
      eos_kappa, eos_sound_speed, eos_cabbeling, eos_thermobaric, &
      eos_dynamic_enthalpy, eos_enthalpy]
   !> The quantities, and then the cases of call_method.
   character(len=32), parameter :: names(*) = [character(len=32) :: &
      "rho", "specvol", "sigma", "alpha", "beta", "kappa", &
      "sound_speed", "cabbeling", "thermobaric", "dynamic_enthalpy", &
      "enthalpy", &
      "rho_alpha_beta", "rho_first_derivatives", &
      "rho_second_derivatives", "specvol_first_derivatives", &
      "rho_anomaly", "specvol_anomaly", "layer_rho", "layer_specvol", &
      "enthalpy_diff", "t_from_rho", "s_from_rho", "in_range", &
      "bulk_modulus", "nsquared"]
   enum, bind(c)
      enumerator :: rho_alpha_beta = size(quantities) + 1
      enumerator :: rho_first_derivatives
      enumerator :: rho_second_derivatives, specvol_first_derivatives
      enumerator :: rho_anomaly, specvol_anomaly, layer_rho, layer_specvol
      enumerator :: enthalpy_diff, t_from_rho, s_from_rho, in_range
      enumerator :: roms_bulk_modulus, nsquared
   end enum

contains

   !> 0 for an unknown name.
   pure integer function method_number(name)
      character(len=*), intent(in) :: name
      method_number = findloc(names == name, .true., 1)
   end function method_number

   !> Inputs a give results x, in the order of Python's signatures.
   !> np is 1 if the third input is the same at every point, and else n.
   subroutine call_method(eos, method, n, np, a, x)
      class(eos_t), intent(in) :: eos
      integer, intent(in) :: method, n, np
      type(row_t), intent(in) :: a(:), x(:)
      real(wp), pointer, contiguous :: s(:), t(:), p(:)
      real(wp) :: work(chunk, 2)
      integer :: half

      s => a(1)%v
      t => a(2)%v
      p => a(3)%v
      select case (method)
      case (:size(quantities))
         call compute(eos, quantities(method), n, np, s, t, p, x(1)%v)
      case (rho_alpha_beta)
         call run_kernel(eos, job_expansion, n, np, s, t, p, &
            x(1)%v, x(2)%v, x(3)%v)
      case (rho_first_derivatives)
         call rho_gradient(eos, n, np, s, t, p, x(1)%v, x(2)%v, x(3)%v)
      case (rho_second_derivatives)
         call run_kernel(eos, job_curvature, n, np, s, t, p, &
            x(1)%v, x(2)%v, x(3)%v, x(4)%v, x(5)%v)
      case (specvol_first_derivatives)
         call specvol_gradient(eos, n, np, s, t, p, x(1)%v, x(2)%v, x(3)%v)
      case (rho_anomaly)
         call rho_less(eos, n, np, s, t, p, x(1)%v, pivot)
         call rebase(pivot)
      case (specvol_anomaly)
         call specvol_less(eos, n, np, s, t, p, x(1)%v, 1/pivot)
         call rebase(1/pivot)
      case (layer_rho)
         call layer_rho_less(eos, n, s, t, p, a(4)%v, x(1)%v, x(2)%v, pivot)
         call rebase(pivot)
      case (layer_specvol)
         call layer_specvol_less( &
            eos, n, s, t, p, a(4)%v, x(1)%v, x(2)%v, 1/pivot)
         call rebase(1/pivot)
      case (enthalpy_diff)
         call run_layer_kernel(eos, job_enthalpy, n, s, t, p, a(4)%v, x(1)%v)
      case (t_from_rho)
         call solve_for_t(eos, n, np, a(1)%v, a(2)%v, p, x(1)%v)
      case (s_from_rho)
         call solve_for_s(eos, n, np, a(1)%v, a(2)%v, p, x(1)%v)
      case (in_range)
         call inside_range(eos, n, np, s, t, p, x(1)%v)
      case (roms_bulk_modulus)
         call limit(n, s, eos%s_limits, work(:, 1))
         call limit(n, t, eos%t_limits, work(:, 2))
         x(1)%v = bulk_modulus(n, work(:, 1), work(:, 2), p)
      case default
         ! s, t, p and any latitude of one sample, and then of the next.
         half = size(a)/2
         work(:n, 1) = mean_gravity
         if (half > 3) work(:n, 1) = &
            (grav(n, a(4)%v, p) + grav(n, a(8)%v, a(7)%v))/2
         call nsquared_between(eos, n, s, a(half + 1)%v, &
            t, a(half + 2)%v, p, a(half + 3)%v, work, x(1)%v, x(2)%v)
      end select

   contains

      !> The last input is a reference value, which may vary by point.
      subroutine rebase(old)
         real(wp), intent(in) :: old
         integer :: k
         do k = 1, size(x)
            call shift(n, old, a(size(a))%v, x(k)%v)
         end do
      end subroutine rebase

   end subroutine call_method

   pure subroutine shift(n, old, new, x)
      integer, intent(in) :: n
      real(wp), intent(in) :: old, new(n)
      real(wp), intent(inout) :: x(n)
      x = x + (old - new)
   end subroutine shift

end module binding_methods
