-- Multiples of 2^-16 add up exactly in a double, so a sum of them is the same in any order.
create or replace temp macro summable(x) as floor(x * 65536 + 0.5) / 65536
