!> ROMS's nonlinear density routine. Compiled without fused multiply-adds
!> it gives ROMS's bits, because the order of operations is ROMS's: keep
!> every parenthesis. Capitals are ROMS's polynomials in temperature.
module eosf_roms_tile
   use eosf_constants, only: wp, bar_per_dbar, nan
   use eosf_roms_table, only: part, p_power, s_power, values
   use eosf_tile, only: coldest, add_layer, finish_integrals, &
      part_width, strip
   use eosf_tile_shapes, only: extent_of, hold, hold_flat, too_small
   implicit none
   private
   public :: roms_rho_eos_tile

   !> A term's part and its powers of depth and sqrt(salinity), as digits.
   integer, parameter :: key(*) = 100*part + 10*p_power + s_power
   real(wp), parameter :: cq(0:5) = pack(values, key == 100)
   real(wp), parameter :: cu(0:4) = pack(values, key == 102)
   real(wp), parameter :: cv(0:2) = pack(values, key == 103)
   real(wp), parameter :: cw(0:0) = pack(values, key == 104)
   real(wp), parameter :: ca(0:4) = pack(values, key == 200)
   real(wp), parameter :: cb(0:3) = pack(values, key == 202)
   real(wp), parameter :: cd(0:2) = pack(values, key == 203)
   real(wp), parameter :: ce(0:3) = pack(values, key == 210)
   real(wp), parameter :: cf(0:2) = pack(values, key == 212)
   real(wp), parameter :: gamma(0:0) = pack(values, key == 213)
   real(wp), parameter :: cg(0:2) = pack(values, key == 220)
   real(wp), parameter :: ch(0:2) = pack(values, key == 222)

contains

   pure subroutine roms_rho_eos_tile( &
      lbi, lbj, istr, iend, jstr, jend, temp, salt, z_r, z_w, hz, &
      g, rho0, rho, rmask, pden, bvf, alpha, beta, alfaobeta, &
      rho_a, rho_s, t_floor, stat)
      include "eosf_tile_arguments.inc"
      real(wp), intent(in), optional :: t_floor
      include "eosf_tile_start.inc"
      do i = istr, iend, width
         call roms_part(lbi, lbj, i, min(i + width - 1, iend), &
            jstr, jend, temp, salt, z_r, z_w, hz, g, rho0, rho, rmask, &
            pden, bvf, alpha, beta, alfaobeta, rho_a, rho_s, &
            coldest(t_floor))
      end do
   end subroutine roms_rho_eos_tile

   pure subroutine roms_part( &
      lbi, lbj, istr, iend, jstr, jend, temp, salt, z_r, z_w, hz, &
      g, rho0, rho, rmask, pden, bvf, alpha, beta, alfaobeta, &
      rho_a, rho_s, t_floor)
      include "eosf_tile_arguments.inc"
      real(wp), intent(in) :: t_floor
      real(wp), dimension(istr:iend, strip) :: mask, mass, moment
      real(wp), dimension(istr:iend) :: rho1, k0, k1, k2, x, y, c
      ! Rows of pden and alfaobeta, or of scratch where they are absent.
      real(wp), target :: unwanted(istr:iend, 2)
      real(wp), pointer :: potential(:), ratio(:)
      logical :: wants_top, wants_integrals
      integer :: first, last, j, k, n, row, top

      n = iend - istr + 1
      top = size(temp, 3)
      wants_top = present(alpha) .or. present(beta)
      wants_integrals = present(rho_a) .or. present(rho_s)
      potential => unwanted(:, 1)
      ratio => unwanted(:, 2)
      do first = jstr, jend, strip
         last = min(first + strip - 1, jend)
         mask = 1
         if (present(rmask)) then
            mask(:, :last - first + 1) = rmask(istr:iend, first:last)
         end if
         do k = top, 1, -1
            do j = first, last
               row = j - first + 1
               if (present(pden)) potential => pden(istr:iend, j, k)
               if (present(alfaobeta)) ratio => alfaobeta(istr:iend, j, k)
               ! No associate here: gfortran would lose a section's stride.
               if (present(alfaobeta) .or. (wants_top .and. k == top)) then
                  call slopes(n, t_floor, salt(istr:iend, j, k), &
                     temp(istr:iend, j, k), z_r(istr:iend, j, k), &
                     mask(:, row), rho1, k0, k1, k2, &
                     rho(istr:iend, j, k), potential, x, y, c, ratio)
               else
                  call density(n, t_floor, salt(istr:iend, j, k), &
                     temp(istr:iend, j, k), z_r(istr:iend, j, k), &
                     mask(:, row), rho1, k0, k1, k2, &
                     rho(istr:iend, j, k), potential)
               end if

               if (wants_top .and. k == top) then
                  c = 1/(((rho(istr:iend, j, k) + 1000)*c)*c)
                  if (present(alpha)) alpha(istr:iend, j) = c*x
                  if (present(beta)) beta(istr:iend, j) = c*y
               end if
               ! bvf holds the upper cell's density until the lower is known.
               if (present(bvf) .and. k == top) then
                  bvf(istr:iend, j, k - 1) = moved_to( &
                     z_w(istr:iend, j, k - 1), rho1, k0, k1, k2)
               else if (present(bvf)) then
                  call buoyancy(n, g, rho1, k0, k1, k2, &
                     z_r(istr:iend, j, k + 1), z_r(istr:iend, j, k), &
                     z_w(istr:iend, j, k), z_w(istr:iend, j, k - 1), &
                     bvf(istr:iend, j, k), bvf(istr:iend, j, k - 1))
               end if
               if (wants_integrals) call add_layer(n, k == top, &
                  rho(istr:iend, j, k), hz(istr:iend, j, k), &
                  mass(:, row), moment(:, row))
            end do
         end do
         call finish_integrals(lbi, lbj, istr, iend, first, last, top, &
            z_w, rho0, mass, moment, rho_a, rho_s)
      end do
      if (present(bvf)) bvf(istr:iend, jstr:jend, 0:top:top) = 0
   end subroutine roms_part

   !> The routines below take rows of explicit shape, which vectorise.
   pure subroutine density( &
      n, t_floor, salt, temp, z, mask, rho1, k0, k1, k2, rho, pden)
      integer, intent(in) :: n
      real(wp), intent(in) :: t_floor
      real(wp), intent(in), dimension(n) :: salt, temp, z, mask
      real(wp), intent(out), dimension(n) :: rho1, k0, k1, k2, rho, pden
      real(wp) :: s, t, r, bulk
      integer :: i
      do i = 1, n
         include "eosf_roms_point.inc"
      end do
   end subroutine density

   !> Also x and y, which are -rho_t and rho_s times c**2, and x/y.
   pure subroutine slopes(n, t_floor, salt, temp, z, mask, rho1, &
                          k0, k1, k2, rho, pden, x, y, c, ratio)
      integer, intent(in) :: n
      real(wp), intent(in) :: t_floor
      real(wp), intent(in), dimension(n) :: salt, temp, z, mask
      real(wp), intent(out), dimension(n) :: rho1, k0, k1, k2, rho, pden
      real(wp), intent(out), dimension(n) :: x, y, c, ratio
      real(wp) :: s, t, r, bulk, rho1_s, rho1_t, bulk_s, bulk_t, a, b
      integer :: i

      do i = 1, n
         include "eosf_roms_point.inc"
         rho1_s = (quartic(cu, t) + (1.5_wp*quadratic(cv, t))*r) &
            + (2*cw(0))*s
         rho1_t = quintic_t(cq, t) &
            + s*(quartic_t(cu, t) + r*quadratic_t(cv, t))
         bulk_s = (cubic(cb, t) + (r*1.5_wp)*quadratic(cd, t)) &
            - z(i)*((quadratic(cf, t) + (r*1.5_wp)*gamma(0)) &
                    - z(i)*quadratic(ch, t))
         bulk_t = (quartic_t(ca, t) &
                   + s*(cubic_t(cb, t) + r*quadratic_t(cd, t))) &
            - z(i)*((cubic_t(ce, t) + s*quadratic_t(cf, t)) &
                    - z(i)*(quadratic_t(cg, t) + s*quadratic_t(ch, t)))
         c(i) = bulk + bar_per_dbar*z(i)
         a = (bar_per_dbar*z(i))*rho1(i)
         b = bulk*c(i)
         x(i) = -(bulk_t*a + rho1_t*b)
         y(i) = bulk_s*a + rho1_s*b
         ratio(i) = x(i)/y(i)
      end do
   end subroutine slopes

   !> Density after an adiabatic move to height z.
   elemental real(wp) function moved_to(z, rho1, k0, k1, k2)
      real(wp), intent(in) :: z, rho1, k0, k1, k2
      real(wp) :: bulk
      bulk = k0 - z*(k1 - k2*z)
      moved_to = (1/(bulk + bar_per_dbar*z))*(rho1*bulk)
   end function moved_to

   !> `above` comes in as the upper cell's density at the interface above,
   !> and leaves as bvf; `below` is this cell's at the interface below.
   pure subroutine buoyancy(n, g, rho1, k0, k1, k2, z_upper, z, &
                            z_above, z_below, above, below)
      integer, intent(in) :: n
      real(wp), intent(in) :: g
      real(wp), intent(in), dimension(n) :: rho1, k0, k1, k2
      real(wp), intent(in), dimension(n) :: z_upper, z, z_above, z_below
      real(wp), intent(inout) :: above(n)
      real(wp), intent(out) :: below(n)
      real(wp) :: lower
      integer :: i
      do i = 1, n
         lower = moved_to(z_above(i), rho1(i), k0(i), k1(i), k2(i))
         above(i) = -((g*(above(i) - lower)) &
            /((0.5_wp*(above(i) + lower))*(z_upper(i) - z(i))))
         below(i) = moved_to(z_below(i), rho1(i), k0(i), k1(i), k2(i))
      end do
   end subroutine buoyancy

   pure real(wp) function quadratic(c, t)
      real(wp), intent(in) :: c(0:2), t
      quadratic = c(0) + t*(c(1) + t*c(2))
   end function quadratic

   pure real(wp) function quadratic_t(c, t)
      real(wp), intent(in) :: c(0:2), t
      quadratic_t = c(1) + (t*2)*c(2)
   end function quadratic_t

   pure real(wp) function cubic(c, t)
      real(wp), intent(in) :: c(0:3), t
      cubic = c(0) + t*(c(1) + t*(c(2) + t*c(3)))
   end function cubic

   pure real(wp) function cubic_t(c, t)
      real(wp), intent(in) :: c(0:3), t
      cubic_t = c(1) + t*(2*c(2) + (t*3)*c(3))
   end function cubic_t

   pure real(wp) function quartic(c, t)
      real(wp), intent(in) :: c(0:4), t
      quartic = c(0) + t*(c(1) + t*(c(2) + t*(c(3) + t*c(4))))
   end function quartic

   pure real(wp) function quartic_t(c, t)
      real(wp), intent(in) :: c(0:4), t
      quartic_t = c(1) + t*(2*c(2) + t*(3*c(3) + (t*4)*c(4)))
   end function quartic_t

   pure real(wp) function quintic(c, t)
      real(wp), intent(in) :: c(0:5), t
      quintic = c(0) + t*(c(1) + t*(c(2) + t*(c(3) + t*(c(4) + t*c(5)))))
   end function quintic

   pure real(wp) function quintic_t(c, t)
      real(wp), intent(in) :: c(0:5), t
      quintic_t = c(1) + t*(2*c(2) + t*(3*c(3) + t*(4*c(4) + (t*5)*c(5))))
   end function quintic_t

end module eosf_roms_tile
