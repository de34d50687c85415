//! Components whose code is fetched when they are first shown. Only a build with the `split`
//! feature is cut into such parts, by `scripts/build`; in any other they are plain components.

#[cfg(feature = "split")]
pub mod fetched;

/// Exports each component, and names the part that holds its code.
macro_rules! on_demand {
    ($($module:ident :: $component:ident in $part:ident),+ $(,)?) => {$(
        #[cfg(not(feature = "split"))]
        pub use $module::$component;

        #[cfg(feature = "split")]
        pub type $component = $crate::ui::fetched::OnDemand<$module::$component>;

        #[cfg(feature = "split")]
        impl $crate::ui::fetched::Fetched for $module::$component {
            async fn fetch() -> $crate::ui::fetched::Arrival<Self> {
                #[wasm_split_helpers::wasm_split($part, fallible)]
                fn $module() -> $crate::ui::fetched::Arrival<$module::$component> {
                    Ok(|props| yew::html! { <$module::$component ..props /> })
                }
                $module().await
            }
        }
    )+};
}
pub(crate) use on_demand;
