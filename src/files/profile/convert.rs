//! The [`Stored`] trait, and macros that implement it for simple cases.

/// Converts between a type of the file format (`Self`) and the type that the program works with.
pub trait Stored<Working>: Sized {
    fn store(working: &Working) -> Self;
    fn load(self) -> Working;
}

impl<S: Stored<W>, W> Stored<Option<W>> for Option<S> {
    fn store(working: &Option<W>) -> Self {
        working.as_ref().map(S::store)
    }
    fn load(self) -> Option<W> {
        self.map(S::load)
    }
}

impl<S: Stored<W>, W> Stored<Vec<W>> for Vec<S> {
    fn store(working: &Vec<W>) -> Self {
        working.iter().map(S::store).collect()
    }
    fn load(self) -> Vec<W> {
        self.into_iter().map(S::load).collect()
    }
}

/// Short for [`Stored::store`], where the stored type is known from the context.
pub fn store<S: Stored<W>, W>(working: &W) -> S {
    S::store(working)
}

/// Implements [`Stored`] from two expressions: the first stores, and the second loads.
macro_rules! convert {
    ($stored:ty, $working:ty, |$w:ident| $store:expr, |$s:ident| $load:expr) => {
        impl Stored<$working> for $stored {
            fn store($w: &$working) -> Self {
                $store
            }
            fn load(self) -> $working {
                let $s = self;
                $load
            }
        }
    };
}

/// Implements [`Stored`] for two enums whose variants have the same names.
/// A variant after the semicolon holds one value, which is converted too.
macro_rules! same_variants {
    ($stored:ty, $working:ty: $($variant:ident),* $(; $holder:ident)?) => {
        convert!(
            $stored, $working,
            |working| {
                type Working = $working;
                match working {
                    $(Working::$variant => Self::$variant,)*
                    $(Working::$holder(inner) => Self::$holder(store(inner)))?
                }
            },
            |stored| match stored {
                $(Self::$variant => <$working>::$variant,)*
                $(Self::$holder(inner) => <$working>::$holder(inner.load()))?
            }
        );
    };
}

pub(super) use {convert, same_variants};
