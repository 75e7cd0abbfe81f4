! Choices made with masks of all ones or all zeros. Unlike `merge`, these
! vectorise where traps are allowed, and never become slow masked stores.

! For a sum of squares: are all of its terms present? NaN may have a sign,
! which `abs` would keep, since a compiler drops that of a square.
elemental integer(int64) function are_present(squares)
   real(wp), intent(in) :: squares
   integer(int64), parameter :: limit = transfer(largest_datum**2, 1_int64)
   are_present = shifta( &
      iand(transfer(squares, limit), huge(limit)) - (limit + 1), 63)
end function are_present

! Has no meaning for NaN.
elemental integer(int64) function is_less(a, b)
   real(wp), intent(in) :: a, b
   is_less = shifta(transfer(a - b, 1_int64), 63)
end function is_less

elemental real(wp) function pick(mask, if_set, otherwise)
   integer(int64), intent(in) :: mask
   real(wp), intent(in) :: if_set, otherwise
   pick = transfer(merge_bits( &
      transfer(if_set, mask), transfer(otherwise, mask), mask), if_set)
end function pick
