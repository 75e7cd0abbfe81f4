!> Tests the tile's tangent and adjoint on a masked tile where the floors
!> bite. Prints, for each output, the tangent's largest difference from
!> central differences over its largest value; then the dot-product test's
!> relative error, and what the adjoint left in the outputs and the halo.
program linearised
   use, intrinsic :: iso_fortran_env, only: wp => real64
   use eosf, only: eos_t, eos_select, eos_clamp, eos_rho_eos_tile, &
      eos_rho_eos_tile_tl, eos_rho_eos_tile_ad
   implicit none
   integer, parameter :: n = 6
   real(wp), parameter :: g = 9.81_wp, rho0 = 1025, step = 1.0e-3_wp
   ! Inputs: temp, salt, z_r, z_w, hz. Outputs: rho, pden, bvf, alfaobeta,
   ! and at level 1 alpha, beta, rho_a and rho_s. The tile is 0:7, 3:6.
   real(wp), dimension(-1:8, 2:7, 0:n, 5) :: x, dx, ad_x
   real(wp), dimension(-1:8, 2:7, 0:n, 8) :: dy, ad_y, weights, slope
   real(wp) :: rmask(-1:8, 2:7)
   class(eos_t), allocatable :: eos
   character(len=20) :: name
   integer :: stat, k, m

   call get_command_argument(1, name)
   call eos_select(name, eos, stat)
   if (name == "jmd95") call eos_clamp(eos, [0.0_wp, 34.0_wp], [1.0_wp, 15.0_wp])
   x = reshape(spread_out(size(x), 2), shape(x))
   dx = reshape(spread_out(size(x), 3), shape(x)) - 0.5_wp
   x(:, :, :, 1) = 25*x(:, :, :, 1) - 1
   x(:, :, :, 2) = 30 + 6*x(:, :, :, 2)
   x(1, :, 2:, 1) = -3
   x(3, :, ::2, 2) = -0.5_wp
   x(:, :, :, 5) = 20 + 500*x(:, :, :, 5)
   x(:, :, n, 4) = 0.3_wp
   do k = n, 1, -1
      x(:, :, k - 1, 4) = x(:, :, k, 4) - x(:, :, k, 5)
      x(:, :, k, 3) = x(:, :, k, 4) - x(:, :, k, 5)/2
   end do
   where (abs(x(:, :, :, 2) - 34) < step) x(:, :, :, 2) = 33
   where (abs(abs(x(:, :, :, 1) - 8) - 7) < step) x(:, :, :, 1) = 8
   rmask = 1
   rmask(5:6, 4) = 0

   dy = 0
   call eos_rho_eos_tile_tl(eos, -1, 2, 0, 7, 3, 6, x(:, :, 1:, 1), &
      x(:, :, 1:, 2), x(:, :, 1:, 3), x(:, :, :, 4), x(:, :, 1:, 5), &
      g, rho0, dx(:, :, 1:, 1), dx(:, :, 1:, 2), dx(:, :, 1:, 3), &
      dx(:, :, :, 4), dx(:, :, 1:, 5), dy(:, :, 1:, 1), rmask, &
      dy(:, :, 1:, 2), dy(:, :, :, 3), dy(:, :, 1, 5), dy(:, :, 1, 6), &
      dy(:, :, :, 4), dy(:, :, 1, 7), dy(:, :, 1, 8), 1.02_wp)
   slope = (forward(x + step*dx) - forward(x - step*dx))/(2*step)
   weights = reshape(spread_out(size(dy), 5), shape(dy))
   do m = 1, 8
      print *, maxval(abs(slope(:, :, :, m) - dy(:, :, :, m))) &
         /maxval(abs(dy(:, :, :, m)))
      ! Each output then counts alike in the dot product.
      weights(:, :, :, m) = weights(:, :, :, m) &
         *dy(:, :, :, m)/sum(dy(:, :, :, m)**2)
   end do

   ad_y = weights
   ad_x = 0
   call eos_rho_eos_tile_ad(eos, -1, 2, 0, 7, 3, 6, x(:, :, 1:, 1), &
      x(:, :, 1:, 2), x(:, :, 1:, 3), x(:, :, :, 4), x(:, :, 1:, 5), &
      g, rho0, ad_x(:, :, 1:, 1), ad_x(:, :, 1:, 2), &
      ad_x(:, :, 1:, 3), ad_x(:, :, :, 4), ad_x(:, :, 1:, 5), &
      ad_y(:, :, 1:, 1), rmask, ad_y(:, :, 1:, 2), ad_y(:, :, :, 3), &
      ad_y(:, :, 1, 5), ad_y(:, :, 1, 6), ad_y(:, :, :, 4), &
      ad_y(:, :, 1, 7), ad_y(:, :, 1, 8), 1.02_wp)
   print *, abs(sum(ad_x*dx)/sum(weights*dy) - 1)
   ad_x(0:7, 3:6, :, :) = 0
   print *, maxval(abs(ad_y)) + maxval(abs(ad_x))

contains

   !> Numbers in 0 to 1: the multiples of a root, less their whole parts.
   function spread_out(count, square)
      integer, intent(in) :: count, square
      real(wp) :: spread_out(count)
      integer :: i
      spread_out = [(modulo(i**2*sqrt(real(square, wp)), 1.0_wp), i = 1, count)]
   end function spread_out

   function forward(v) result(y)
      real(wp), intent(in) :: v(-1:8, 2:7, 0:n, 5)
      real(wp) :: y(-1:8, 2:7, 0:n, 8)
      y = 0
      call eos_rho_eos_tile(eos, -1, 2, 0, 7, 3, 6, v(:, :, 1:, 1), &
         v(:, :, 1:, 2), v(:, :, 1:, 3), v(:, :, :, 4), &
         v(:, :, 1:, 5), g, rho0, y(:, :, 1:, 1), rmask, &
         y(:, :, 1:, 2), y(:, :, :, 3), y(:, :, 1, 5), y(:, :, 1, 6), &
         y(:, :, :, 4), y(:, :, 1, 7), y(:, :, 1, 8), 1.02_wp)
   end function forward

end program linearised
