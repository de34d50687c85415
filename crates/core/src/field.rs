/// The prime field F_q in which queries, masks and answers live.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Field(u32);

impl Field {
    /// The largest order allowed, 2³¹ − 1.
    pub const MAX_ORDER: u32 = (1 << 31) - 1;

    pub(crate) const BINARY: Self = Self(2);

    /// `None` unless `order` is a prime up to [`Field::MAX_ORDER`].
    pub(crate) fn new(order: u32) -> Option<Self> {
        (order <= Self::MAX_ORDER && is_prime(order)).then_some(Self(order))
    }

    /// The smallest field in which a count up to `count` cannot wrap around.
    pub(crate) fn above(count: usize) -> Self {
        (count as u32 + 1..=Self::MAX_ORDER).find_map(Self::new).unwrap_or(Self(Self::MAX_ORDER))
    }

    /// The prime q.
    pub fn order(self) -> u32 {
        self.0
    }

    /// The information in one symbol, log₂ q.
    pub fn bits_per_symbol(self) -> f64 {
        f64::from(self.0).log2()
    }

    /// b = ⌊log₂ q⌋: how many yes-or-no answers fit in one symbol.
    pub fn packing(self) -> usize {
        self.0.ilog2() as usize
    }

    /// ⌈log₂ q⌉: the bits that a symbol takes in a message.
    pub fn width(self) -> u32 {
        (self.0 - 1).ilog2() + 1
    }

    /// `a + b` mod q.
    pub fn add(self, a: u32, b: u32) -> u32 {
        self.reduce(u64::from(a) + u64::from(b))
    }

    /// `a − b` mod q.
    pub fn subtract(self, a: u32, b: u32) -> u32 {
        self.add(a, self.0 - b % self.0)
    }

    /// `value` mod q.
    pub fn reduce(self, value: u64) -> u32 {
        (value % u64::from(self.0)) as u32
    }
}

fn is_prime(number: u32) -> bool {
    number >= 2 && (2..=number.isqrt()).all(|divisor| !number.is_multiple_of(divisor))
}
