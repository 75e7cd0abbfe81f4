! Evaluates a table of terms, and its derivatives, at one point.
!
! The including scope provides
!   table(:)      parameter: the terms, in the order that term_t gives
!   parts(2)      parameter: the first and last part wanted
!   orders(3, :)  parameter: the derivatives wanted, by u, y and q;
!                 -1 by q asks for the integral from 0, divided by q
!   u, y, q       scaled salinity, temperature and pressure
!   f(:, :)       result: f(m, part) is derivative m of a wanted part
!   level(0:6, :) result: level(k, part) multiplies q**k in the last f
!
! Every test below is on constants. Once the loops are unrolled only
! Horner's rule is left, with the derivatives' coefficients folded in.
block
   integer, parameter :: first = count(table%part < parts(1)) + 1
   integer, parameter :: last = count(table%part <= parts(2))
   integer, parameter :: n_terms = last - first + 1, none = -99
   integer, parameter :: part_of(*) = &
      table(first:last)%part - parts(1) + 1
   integer, parameter :: s_of(*) = table(first:last)%s
   integer, parameter :: t_of(*) = table(first:last)%t
   integer, parameter :: p_of(*) = table(first:last)%p
   real(wp), parameter :: value_of(*) = table(first:last)%value &
      /(1 + p_of*merge(1, 0, orders(3, 1) < 0))
   ! A row shares its powers of u and q; a level, its power of q.
   integer, parameter :: level_of(0:n_terms) = [none, 10*part_of + p_of]
   integer, parameter :: row_of(0:n_terms) = [none, 10*level_of(1:) + s_of]
   logical, parameter :: has_root = any(mod(s_of, 2) == 1)
   logical, parameter :: has_pole = any( &
      mod(s_of, 2) == 1 .and. s_of < 2*maxval(orders(1, :)))
   integer :: m, n, i, j, k, part, row_power, total_power, q_power
   integer, parameter :: degree(*) = &
      [(maxval(merge(p_of, -1, part_of == part)), part=1, 8)]
   ! Derivative n of x**(k/2) has the factor falling(k, n). It is local
   ! because gfortran does not fold an array from another module.
   real(wp), parameter :: falling(0:14, 0:3) = reshape([ &
      (1.0_wp, k=0, 14), (k/2.0_wp, k=0, 14), &
      (k*(k - 2)/4.0_wp, k=0, 14), &
      (k*(k - 2)*(k - 4)/8.0_wp, k=0, 14)], [15, 4])
   real(wp) :: root_to(-3:8), y_to(0:7), row, total, factor

   root_to(0) = 1
   root_to(1) = 0
   if (has_root) root_to(1) = sqrt(u)
   root_to(-1) = 0
   if (has_pole) root_to(-1) = 1/root_to(1)
   root_to(-3) = root_to(-1)**3
   y_to(0) = 1
   !GCC$ unroll 8
   do k = 1, 7
      root_to(k + 1) = root_to(k - 1)*u
      y_to(k) = y_to(k - 1)*y
   end do

   !GCC$ unroll 32
   do m = 1, size(orders, 2)
      level = 0
      row = 0
      total = 0
      row_power = none
      total_power = none
      !GCC$ unroll 128
      do n = n_terms, 1, -1
         i = s_of(n) - 2*orders(1, m)
         j = t_of(n) - orders(2, m)
         if (j >= 0 .and. (i >= 0 .or. mod(i, 2) /= 0)) then
            factor = value_of(n)*falling(2*t_of(n), orders(2, m))
            if (row_power == none) then
               row = factor
            else
               row = row*y_to(row_power - j) + factor
            end if
            row_power = j
         end if
         if (row_of(n) /= row_of(n - 1) .and. row_power /= none) then
            row = row*y_to(row_power)*falling(s_of(n), orders(1, m))
            if (total_power == none) then
               total = row
            else
               total = total*root_to(total_power - i) + row
            end if
            total_power = i
            row_power = none
         end if
         if (level_of(n) /= level_of(n - 1) &
             .and. total_power /= none) then
            level(p_of(n), part_of(n)) = total*root_to(total_power)
            total_power = none
         end if
      end do

      !GCC$ unroll 8
      do part = 1, size(f, 2)
         f(m, part) = 0
         q_power = none
         !GCC$ unroll 8
         do k = ubound(level, 1), max(orders(3, m), 0), -1
            if (k > degree(part)) cycle
            total = level(k, part)*falling(2*k, max(orders(3, m), 0))
            if (q_power /= none) total = f(m, part)*q + total
            f(m, part) = total
            q_power = k
         end do
      end do
   end do
end block
