! How each forward routine starts. If an array is too small, it writes
! nothing but NaN in rho. z_w and hz count only where they are needed.
integer, intent(out), optional :: stat
integer :: i, width, top, extent(2)
logical :: fits

top = size(temp, 3)
extent = extent_of(lbi, lbj, istr, iend, jstr, jend)
fits = hold(extent, top, temp, salt, z_r, rho, pden) &
   .and. hold(extent, top + 1, bvf, alfaobeta) &
   .and. hold_flat(extent, rmask, alpha, beta, rho_a, rho_s)
if (present(bvf) .or. present(rho_a) .or. present(rho_s)) then
   fits = fits .and. hold(extent, top + 1, z_w)
end if
if (present(rho_a) .or. present(rho_s)) fits = fits .and. hold(extent, top, hz)
if (present(stat)) stat = merge(0, too_small, fits)
if (.not. fits) then
   rho = nan
   return
end if
width = part_width(istr, iend)
